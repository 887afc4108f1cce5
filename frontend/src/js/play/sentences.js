// The grid's messages. A symbol is written as {5}, and is converted to the player's symbol set when shown or spoken.
import { symbolName, symbolNode } from '../board/symbols.js';
import { placeOf, symbolsIn } from './position.js';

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
    .join(separator) || 'none';

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/**
 * @param {Position} position
 * @param {number} cell
 */
export function cellName(position, cell) {
  const [row, col] = placeOf(position, cell);
  return `row ${row + 1}, column ${col + 1}`;
}

/**
 * Empty if the cell is not a duplicate.
 * @param {Position} position
 * @param {Analysis} board
 * @param {number} cell
 */
export function duplicateSentence(position, { values, conflicts }, cell) {
  const [row, col] = placeOf(position, cell);
  const duplicates = [...conflicts].filter((other) => {
    const [otherRow, otherCol] = placeOf(position, other);
    return other !== cell && values[other] === values[cell] && (otherRow === row || otherCol === col);
  });
  return duplicates.length
    ? `Duplicate: {${values[cell]}} is also at ${duplicates.map((other) => cellName(position, other)).join(' and ')}.`
    : '';
}

/** @param {Analysis} board */
export const fullButWrongSentence = ({ full, conflicts }) =>
  full && conflicts.size
    ? `The grid is full but not solved: ${conflicts.size} marked cells repeat a symbol in a row or column.`
    : '';

/**
 * @param {Position} position
 * @param {Analysis} board
 * @param {number} cell
 * @param {'Row' | 'Column'} kind
 */
export function lineSentence(position, board, cell, kind) {
  const axis = kind === 'Row' ? 0 : 1;
  const line = placeOf(position, cell)[axis];
  const contents = board.values.flatMap((value, other) => {
    if (placeOf(position, other)[axis] !== line) return [];
    return value ? `{${value}}${board.conflicts.has(other) ? ' duplicate' : ''}` : 'blank';
  });
  return `${kind} ${line + 1}: ${contents.join(', ')}. Missing: ${listed((axis ? board.colMissing : board.rowMissing)[line])}.`;
}
