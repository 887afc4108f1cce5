// The player's actions on the grid, independent of the input device.
import { t } from '../site/messages.js';
import { bit, notesSlot, placeOf, analyse, symbolsIn, visibleNotes, writesOf } from './position.js';
import { cellName, duplicateSentence, fullButWrongSentence, lineSentence, listed } from './sentences.js';
import { commit, erase, fillNotes, redo, restart, returnToCheckpoint, toggleNote, undo } from './state.js';

/**
 * @typedef {import('./state.js').Game} Game
 * @typedef {ReturnType<typeof createView>} View
 * @typedef {ReturnType<typeof createActions>} Actions
 */

/**
 * View state, which is local to this tab and is not saved.
 * @param {Game} game
 */
export function createView(game) {
  const cursor = Math.max(0, analyse(game).values.indexOf(0));
  return {
    cursor,
    selected: new Set([cursor]),
    noting: false,
    /** The selected key in symbol-first entry; 0 is the eraser. */
    armed: /** @type {number | null} */ (null),
    highlight: /** @type {import('../board/board.js').Highlight | null} */ (null),
    message: '',
    /** While the palette is open, it takes the symbols that would make notes. */
    enterInstead: /** @type {((value: number) => boolean) | null} */ (null),
    /** Set once the code for tints has loaded. */
    tinting: /** @type {import('../board/board.js').Picture['tinting']} */ (undefined),
  };
}

/**
 * @param {import('./store.js').Store} store
 * @param {View} view
 * @param {import('./settings.js').Settings} settings
 * @param {{speak: (sentence: string) => void, onMove: () => void}} output
 */
export function createActions(store, view, settings, { speak, onMove }) {
  /** @param {string} sentence to show as well as speak */
  function say(sentence) {
    view.message = sentence;
    speak(sentence);
  }

  /**
   * A finished grid takes no more moves, even before the server has confirmed it.
   * @template T
   * @param {(game: Game) => T} change
   */
  function play(change) {
    view.message = '';
    const result = store.update((game) => (game.paused || analyse(game).complete ? undefined : change(game)));
    onMove();
    return result;
  }

  /** @param {string} [opening] a sentence to speak first */
  function reportCell(opening = '') {
    const { game } = store;
    const board = analyse(game);
    const value = board.values[view.cursor];
    const notes = visibleNotes(game, board, view.cursor, settings.autoClean);
    const content = value
      ? `{${value}}`
      : notes
        ? t('play.read.notes', { notes: listed(notes) })
        : t('play.read.empty');
    const colours = view.tinting?.(view.cursor, value ? [] : symbolsIn(notes))?.spoken;
    view.message = duplicateSentence(game, board, view.cursor);
    const cell = cellName(game, view.cursor);
    const report = colours
      ? t('play.read.colouredCell', { content, colours, cell })
      : t('play.read.cell', { content, cell });
    speak([opening, report, view.message, fullButWrongSentence(board)].filter(Boolean).join(' '));
  }

  /**
   * @param {number} cell
   * @param {'only' | 'add' | 'toggle'} [how]
   */
  function select(cell, how = 'only') {
    if (how === 'only') view.selected.clear();
    if (how === 'toggle' && view.selected.size > 1 && view.selected.delete(cell)) cell = [...view.selected][0];
    view.selected.add(cell);
    view.cursor = cell;
    view.message = '';
  }

  /**
   * A symbol for several cells at once can only be meant as a note.
   * @param {number} value 0 erases
   * @param {{note?: boolean, toggle?: boolean}} [options] with toggle, a cell's own value erases it
   * @returns {boolean} whether it made a step
   */
  function enter(value, { note = false, toggle = false } = {}) {
    const cells = [...view.selected];
    const { cursor } = view;
    const noting = value > 0 && (note || view.noting || cells.length > 1);
    if (noting && view.enterInstead) return view.enterInstead(value);
    const changed = play((game) => {
      if (!value) return erase(game, cells);
      if (noting) return toggleNote(game, cells, value);
      return commit(game, [[cursor, toggle && game.slots[cursor] === value ? 0 : value]]);
    });
    const { game } = store;
    const ruledOut = game.slots[notesSlot(game, cursor)] & bit(value) & ~analyse(game).candidates(cursor);
    if (changed === undefined) return false;
    if (cells.length > 1)
      speak(changed ? t('play.move.changedCells', { count: cells.length }) : t('play.move.unchanged'));
    else if (game.givens[cursor]) say(t('play.move.given'));
    else if (noting && !changed) say(t('play.move.eraseFirst'));
    else if (noting && ruledOut && settings.autoClean) say(t('play.move.noteHidden', { symbol: `{${value}}` }));
    else reportCell();
    return changed;
  }

  /**
   * @param {typeof undo} travel
   * @param {string} done
   * @param {string} notDone
   */
  function step(travel, done, notDone) {
    const cell = play(travel);
    if (cell === undefined) return speak(notDone);
    select(cell);
    return reportCell(done);
  }

  /**
   * @param {(game: Game) => unknown} change
   * @param {string} done
   * @param {string} notDone
   */
  function playAndSay(change, done, notDone) {
    const changed = play(change);
    if (changed !== undefined) say(changed ? done : notDone);
  }

  /** @param {'Row' | 'Column'} kind */
  const readLine = (kind) => speak(lineSentence(store.game, analyse(store.game), view.cursor, kind));

  return {
    say,
    play,
    select,
    enter,
    /** Takes back the first digit of a two-digit symbol. */
    retract: () => play(undo),
    /** @param {{rows: number, cols: number, extend: boolean}} motion */
    move({ rows, cols, extend }) {
      const { order } = store.game;
      const [row, col] = placeOf(store.game, view.cursor);
      /** @param {number} line */
      const clamped = (line) => Math.min(order - 1, Math.max(0, line));
      select(clamped(row + rows) * order + clamped(col + cols), extend ? 'add' : 'only');
    },
    /** @param {number} value a key of the keypad; 0 is the eraser */
    press(value) {
      if (settings.entry === 'symbol') view.armed = view.armed === value ? null : value;
      else enter(value, { toggle: true });
    },
    /** @param {import('./position.js').Move[]} moves a hint's */
    apply(moves) {
      play((game) =>
        commit(
          game,
          moves.flatMap((move) => writesOf(game, move)),
        ),
      );
      const { row, col } = moves.findLast((move) => typeof move.value === 'number') ?? moves[0];
      select((row - 1) * store.game.order + col - 1);
      reportCell(t('play.move.applied'));
    },
    /** @type {Record<string, () => unknown>} */
    commands: {
      undo: () => step(undo, t('play.move.undone'), t('play.move.nothingToUndo')),
      redo: () => step(redo, t('play.move.redone'), t('play.move.nothingToRedo')),
      erase: () => enter(0),
      place: () => view.armed !== null && enter(view.armed, { toggle: true }),
      readRow: () => readLine('Row'),
      readColumn: () => readLine('Column'),
      notes() {
        view.noting = !view.noting;
        speak(view.noting ? t('play.move.notesOn') : t('play.move.notesOff'));
      },
      dismiss() {
        view.armed = null;
        select(view.cursor);
      },
      fill: () =>
        playAndSay(
          (game) => fillNotes(game, settings.autoClean),
          t('play.move.notesFilled'),
          t('play.move.noNotesToAdd'),
        ),
      restart: () => playAndSay(restart, t('play.move.restarted'), t('play.move.alreadyClear')),
      setCheckpoint: () => playAndSay((game) => (game.checkpoint = [...game.slots]), t('play.move.checkpointSet'), ''),
      toCheckpoint: () => playAndSay(returnToCheckpoint, t('play.move.atCheckpoint'), t('play.move.noCheckpoint')),
      dropCheckpoint: () => playAndSay((game) => !(game.checkpoint = null), t('play.move.checkpointRemoved'), ''),
    },
  };
}
