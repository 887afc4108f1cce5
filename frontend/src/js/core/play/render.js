// Draws a game and a view: the board, the keypad, the tools and the line under the board.
import { createBoard, setAttribute } from '../board/board.js';
import { symbolName } from '../board/symbols.js';
import { t } from '../site/messages.js';
import { part, setText } from './dom.js';
import { bit, boxMates, cluesInPlay, placeOf, analyse, symbolsIn, visibleNotes } from './position.js';
import { fullButWrongSentence, listed, shown } from './sentences.js';

/**
 * @typedef {import('./state.js').Game} Game
 * @typedef {import('./position.js').Analysis} Analysis
 */

/** As many 44 px keys as fit across a 360 px phone. */
const MOST_KEYS_ACROSS = 7;

/**
 * @param {Game} initial
 * @param {import('./actions.js').View} view
 * @param {import('./settings.js').Settings} settings
 */
export function createRenderer({ order, givens }, view, settings) {
  const board = createBoard(part('board'), { order, interactive: true, clues: cluesInPlay() });
  board.element.setAttribute('aria-multiselectable', 'true');
  board.element.setAttribute('aria-describedby', 'grid-help');
  board.cells.forEach((cell, index) => {
    cell.tabIndex = -1;
    if (givens[index]) cell.setAttribute('aria-readonly', 'true');
  });
  part('game').style.setProperty('--order', String(order));
  const keypad = part('keypad');
  const keys = [...keypad.querySelectorAll('button')];
  keypad.style.setProperty('--across', String(Math.ceil(keys.length / Math.ceil(keys.length / MOST_KEYS_ACROSS))));

  /**
   * @template T
   * @param {T[]} cells
   */
  const inRows = (cells) => Array.from({ length: order }, (_, row) => cells.slice(row * order, (row + 1) * order));
  const givenRows = inRows(givens);
  let selectedBefore = [...givens.keys()];

  /**
   * @param {Element} element
   * @param {string} sentence
   */
  function show(element, sentence) {
    const key = settings.symbols + sentence;
    if (element.getAttribute('data-shown') === key) return;
    element.setAttribute('data-shown', key);
    element.replaceChildren(...shown(sentence, settings.symbols));
  }

  /**
   * @param {Game} game
   * @param {Analysis} analysis
   */
  function drawBoard(game, analysis) {
    const { values, conflicts, broken, complete } = analysis;
    const [cursorRow, cursorCol] = placeOf(game, view.cursor);
    // These highlights are off during a hint, so that the hint's marks stand out.
    const guiding = settings.highlights && !view.highlight && !complete && view.selected.size === 1;
    const inFocus = guiding ? view.armed || values[view.cursor] : 0;
    const cursorBox = boxMates(view.cursor);
    part('board').classList.toggle('hinted', Boolean(view.highlight));
    board.draw({
      givens: givenRows,
      entries: inRows(values),
      notes: inRows(values.map((_, cell) => symbolsIn(visibleNotes(game, analysis, cell, settings.autoClean)))),
      highlight: view.highlight,
      symbols: settings.symbols,
      tinting: view.tinting,
      marks(cell) {
        const [row, col] = placeOf(game, cell);
        const trial = !complete && game.checkpoint && game.slots[cell] && game.slots[cell] !== game.checkpoint[cell];
        const classes = [
          guiding && (row === cursorRow || col === cursorCol || cursorBox.includes(cell)) && 'peer',
          inFocus && values[cell] === inFocus && 'same',
          conflicts.has(cell) && 'conflict',
          trial && 'trial',
        ];
        const spoken = [
          broken.has(cell) ? t('play.grid.markedBroken') : conflicts.has(cell) && t('play.grid.markedDuplicate'),
          trial && t('play.grid.markedTrial'),
        ];
        return {
          classes: classes.filter(Boolean).join(' '),
          spoken: spoken.filter(Boolean).join(', '),
          litNote: inFocus,
        };
      },
    });
    const touched = new Set([...selectedBefore, ...view.selected]);
    selectedBefore = [...view.selected];
    for (const cell of touched) {
      setAttribute(board.cells[cell], 'aria-selected', String(!complete && view.selected.has(cell)));
      setAttribute(board.cells[cell], 'tabindex', cell === view.cursor ? '0' : '-1');
    }
  }

  /** @param {Analysis} analysis */
  function drawKeypad({ remaining, repeated }) {
    keypad.classList.toggle('noting', view.noting || view.selected.size > 1);
    for (const key of keys) {
      const value = Number(key.value);
      setAttribute(key, 'aria-pressed', settings.entry === 'symbol' ? String(view.armed === value) : undefined);
      if (!value) continue;
      const left = remaining[value - 1];
      const duplicated = repeated & bit(value);
      show(key.children[0], `{${value}}`);
      show(key.children[1], left ? String(left) : duplicated ? '!' : '✓');
      key.classList.toggle('exhausted', !left && !duplicated);
      const symbol = symbolName(value, settings.symbols);
      setAttribute(
        key,
        'aria-label',
        duplicated ? t('play.keypad.duplicatedKey', { symbol, left }) : t('play.keypad.key', { symbol, left }),
      );
    }
  }

  /**
   * @param {Game} game
   * @param {Analysis} analysis
   */
  function drawGuide(game, analysis) {
    const [row, col] = placeOf(game, view.cursor);
    const fault = fullButWrongSentence(analysis);
    const message = fault || view.message;
    show(part('message'), message);
    part('message').classList.toggle('bad', Boolean(fault));
    part('missing').hidden = Boolean(message);
    setText(part('row-name'), t('play.grid.rowNeeds', { row: row + 1 }));
    setText(part('col-name'), t('play.grid.columnNeeds', { col: col + 1 }));
    show(part('row-missing'), listed(analysis.rowMissing[row], ' '));
    show(part('col-missing'), listed(analysis.colMissing[col], ' '));
  }

  /** @param {Game} game */
  function drawTools({ done, undone, checkpoint }) {
    const usable = { undo: done.length, redo: undone.length, toCheckpoint: checkpoint, dropCheckpoint: checkpoint };
    for (const [command, enabled] of Object.entries(usable)) {
      const button = document.querySelector(`[data-command="${command}"]`);
      // Not `disabled`, which would drop the focus after the last undo.
      if (button) setAttribute(button, 'aria-disabled', String(!enabled));
    }
    const notes = document.getElementById('notes');
    if (notes) setAttribute(notes, 'aria-pressed', String(view.noting));
  }

  return {
    cells: board.cells,
    /** @param {Game} game */
    draw(game) {
      const now = analyse(game);
      drawBoard(game, now);
      drawKeypad(now);
      drawGuide(game, now);
      drawTools(game);
    },
  };
}
