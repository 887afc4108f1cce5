// The grid's messages. A symbol is written as {5}, and is converted to the player's symbol set when shown or spoken.
import { symbolName, symbolNode } from '../board/symbols.js';
import { t } from '../site/messages.js';
import { boxMates, cluesInPlay, placeOf, symbolsIn } from './position.js';

/**
 * @typedef {import('./position.js').Position} Position
 * @typedef {import('./position.js').Analysis} Analysis
 * @typedef {import('../board/symbols.js').SymbolSet} SymbolSet
 */

/**
 * @param {string} sentence
 * @param {SymbolSet} symbols
 */
export const spoken = (sentence, symbols) => sentence.replace(/\{(\d+)\}/g, (_, value) => symbolName(+value, symbols));

/**
 * @param {string} sentence
 * @param {SymbolSet} symbols
 */
export const shown = (sentence, symbols) =>
  sentence.split(/\{(\d+)\}/).map((part, index) => (index % 2 ? untranslated(symbolNode(+part, symbols)) : part));

/** @param {Node} symbol */
function untranslated(symbol) {
  const span = Object.assign(document.createElement('span'), { translate: false });
  span.append(symbol);
  return span;
}

/**
 * @param {number} mask
 * @param {string} [separator]
 */
export const listed = (mask, separator = ', ') =>
  symbolsIn(mask)
    .map((value) => `{${value}}`)
    .join(separator) || t('play.grid.noSymbols');

/**
 * @param {Position} position
 * @param {number} cell
 */
export function cellName(position, cell) {
  const [row, col] = placeOf(position, cell);
  return t('board.cell', { row: row + 1, col: col + 1 });
}

/**
 * Empty if the cell is not a duplicate, and breaks no clue.
 * @param {Position} position
 * @param {Analysis} board
 * @param {number} cell
 */
export function duplicateSentence(position, { values, conflicts, broken }, cell) {
  const [row, col] = placeOf(position, cell);
  const duplicates = [...conflicts].filter((other) => {
    const [otherRow, otherCol] = placeOf(position, other);
    return (
      other !== cell &&
      values[other] === values[cell] &&
      (otherRow === row || otherCol === col || boxMates(cell).includes(other))
    );
  });
  if (!duplicates.length)
    return broken.has(cell) ? t('play.grid.brokenClue', { clues: cluesInPlay()?.view.spoken[cell] ?? '' }) : '';
  const cells = duplicates
    .map((other) => cellName(position, other))
    .reduce((first, second) => t('board.and', { first, second }));
  return t('play.grid.duplicate', { symbol: `{${values[cell]}}`, cells });
}

/** @param {Analysis} board */
export const fullButWrongSentence = ({ full, conflicts }) =>
  full && conflicts.size ? t('play.grid.fullButWrong', { count: conflicts.size }) : '';

/**
 * @param {Position} position
 * @param {Analysis} board
 * @param {number} cell
 * @param {'Row' | 'Column'} kind
 */
export function lineSentence(position, board, cell, kind) {
  const axis = kind === 'Row' ? 0 : 1;
  const line = placeOf(position, cell)[axis];
  const symbols = board.values.flatMap((value, other) => {
    if (placeOf(position, other)[axis] !== line) return [];
    if (!value) return t('play.read.blank');
    const symbol = `{${value}}`;
    return board.conflicts.has(other) ? t('play.read.duplicate', { symbol }) : symbol;
  });
  const contents = symbols.join(', ');
  return axis
    ? t('play.read.column', { line: line + 1, contents, missing: listed(board.colMissing[line]) })
    : t('play.read.row', { line: line + 1, contents, missing: listed(board.rowMissing[line]) });
}
