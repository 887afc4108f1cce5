// The board and keypad on which the question of a drill, a sprint or a mock test is answered.
import { askedMarks } from '../core/board/asked.js';
import { createBoard, setAttribute } from '../core/board/board.js';
import { symbolName, symbolNode } from '../core/board/symbols.js';
import { clueLayer } from '../core/games/clues.js';
import { part } from '../core/play/dom.js';
import { intentOf } from '../core/play/keys.js';
import { shown } from '../core/play/sentences.js';
import { loadSettings } from '../core/play/settings.js';

/**
 * Rows and columns count from 1.
 * @typedef {{row: number, col: number}} Place
 * @typedef {{grid: number[][], notes?: number[][][] | null, chosen?: number | null, clueView?: ClueView | null}} Question
 * @typedef {import('../core/games/clues.js').ClueView} ClueView
 */

/** How long a digit that could begin a two-digit symbol waits for the second. An answer cannot be taken back. */
const SECOND_DIGIT_MILLIS = 800;

/**
 * A mock test has the symbols of its format, which its page names. Elsewhere they are the player's own choice.
 * @returns {import('../core/board/symbols.js').SymbolSet}
 */
function symbolsOfPage() {
  const named = document.querySelector('main [data-symbols]')?.getAttribute('data-symbols');
  if (!named) return loadSettings().symbols;
  return named === 'shapes' ? 'shapes' : 'letters';
}

export const symbols = symbolsOfPage();

/**
 * A symbol as an argument of a sentence, in braces so that it is shown in the player's symbols.
 * @param {number} value
 */
export const marked = (value) => `{${value}}`;

/**
 * Writes a sentence in the player's symbols. Its element is new, so a screen reader speaks it even if it is a repeat.
 * @param {HTMLElement} element
 * @param {string} sentence
 * @param {'good' | 'bad'} [tone]
 */
export function say(element, sentence, tone) {
  const words = document.createElement('span');
  words.append(...shown(sentence, symbols));
  element.replaceChildren(words);
  setAttribute(element, 'data-tone', tone);
}

/**
 * @param {object} options
 * @param {string} options.label
 * @param {(value: number, cursor: Place | null) => void} options.onSymbol
 * @param {(cursor: Place | null) => number[]} [options.usable] the symbols to offer, if not all
 * @param {(command: string) => void} [options.onCommand]
 */
export function createQuestionGrid({ label, onSymbol, usable, onCommand }) {
  const frame = part('board');
  const keys = part('keys');
  /** @type {import('../core/board/board.js').Board} */
  let board;
  /** @type {Question} */
  let question = { grid: [] };
  /** @type {import('../core/board/board.js').Highlight | null} */
  let highlight = null;
  /** @type {Place | null} */
  let cursor = null;
  /** @type {Place | null} */
  let asked = null;
  let firstDigit = 0;
  let digitTimer = 0;

  const order = () => question.grid.length;
  const cursorIndex = () => (cursor ? (cursor.row - 1) * order() + cursor.col - 1 : 0);
  const focus = () => board.cells[cursorIndex()].focus({ preventScroll: true });

  /**
   * @param {Question} next
   * @param {Place | null} target the cell asked for
   * @param {Place | null} [selected] the cell that has the cursor, if that is another
   */
  function show(next, target, selected = target) {
    const hadFocus = frame.contains(document.activeElement);
    const reshaped = next.grid.length !== order() || next.clueView !== question.clueView;
    question = next;
    asked = target;
    cursor = selected;
    highlight = null;
    takeFirstDigit();
    if (reshaped) build();
    draw();
    if (hadFocus) focus();
  }

  function build() {
    board = createBoard(frame, { order: order(), label, interactive: true, clues: clueLayer(question.clueView) });
    board.element.setAttribute('aria-describedby', 'key-help');
    // Keys are added and removed at the end, so that the one with the focus keeps it.
    while (keys.children.length > order()) keys.lastElementChild?.remove();
    while (keys.children.length < order()) keys.append(keyFor(keys.children.length + 1));
    keys.style.setProperty('--across', String(order() > 8 ? Math.ceil(order() / 2) : order()));
  }

  /** @param {number} value */
  function keyFor(value) {
    const key = Object.assign(document.createElement('button'), { type: 'button', translate: false });
    key.ariaLabel = symbolName(value, symbols);
    key.append(symbolNode(value, symbols));
    key.addEventListener('click', () => onSymbol(value, cursor));
    return key;
  }

  function draw() {
    const { grid: givens, notes, chosen } = question;
    const entries = givens.map((line) => line.map(() => 0));
    if (asked && chosen) entries[asked.row - 1][asked.col - 1] = chosen;
    board.draw({ givens, entries, notes: notes ?? undefined, highlight, symbols, marks: askedMarks(asked, order()) });
    board.cells.forEach((cell, index) => {
      setAttribute(cell, 'tabindex', index === cursorIndex() ? '0' : '-1');
      setAttribute(cell, 'aria-selected', String(cursor !== null && index === cursorIndex()));
    });
    const offered = usable?.(cursor);
    [...keys.children].forEach((key, index) => {
      setAttribute(key, 'aria-disabled', String(offered !== undefined && !offered.includes(index + 1)));
      setAttribute(key, 'aria-pressed', chosen === undefined ? undefined : String(chosen === index + 1));
    });
  }

  /** @param {Place} place */
  function moveTo({ row, col }) {
    /** @param {number} line */
    const within = (line) => Math.max(1, Math.min(order(), line));
    cursor = { row: within(row), col: within(col) };
    takeFirstDigit();
    draw();
    focus();
  }

  function takeFirstDigit() {
    const digit = firstDigit;
    firstDigit = 0;
    clearTimeout(digitTimer);
    return digit;
  }

  /** @param {number} digit */
  function type(digit) {
    const value = takeFirstDigit() * 10 + digit || 10;
    if (value * 10 <= order()) {
      firstDigit = value;
      digitTimer = window.setTimeout(() => onSymbol(takeFirstDigit(), cursor), SECOND_DIGIT_MILLIS);
    } else if (value <= order()) onSymbol(value, cursor);
  }

  // A screen reader or the Tab key can reach a cell without a click.
  for (const name of ['click', 'focusin']) {
    frame.addEventListener(name, ({ target }) => {
      const index = board.cells.findIndex((cell) => cell.contains(/** @type {Node} */ (target)));
      if (index >= 0 && (!cursor || index !== cursorIndex()))
        moveTo({ row: Math.floor(index / order()) + 1, col: (index % order()) + 1 });
    });
  }

  addEventListener('keydown', (event) => {
    const target = /** @type {Element} */ (event.target);
    if (!order() || keys.closest('[hidden]') || target.closest('.site-header, .site-footer, dialog, textarea')) return;
    const intent = intentOf(event, symbols === 'letters' ? order() : 0);
    if (!intent) return;
    if ('rows' in intent) {
      if (target.matches('input')) return;
      event.preventDefault();
      moveTo(cursor ? { row: cursor.row + intent.rows, col: cursor.col + intent.cols } : { row: 1, col: 1 });
    } else if (event.repeat || event.altKey) return;
    else if ('digit' in intent) type(intent.digit);
    else if ('symbol' in intent) onSymbol(intent.symbol, cursor);
    else if (event.key !== ' ') onCommand?.(intent.command);
  });

  return {
    show,
    focus,
    cursor: () => cursor,
    /** @param {import('../core/board/board.js').Highlight} marks */
    mark(marks) {
      highlight = marks;
      draw();
    },
  };
}
