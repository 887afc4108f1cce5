// A square on its way to the page for entering puzzles. It travels in the address's fragment, which no server is sent.

/**
 * @typedef {object} Square
 * @property {number[][]} givens
 * @property {string[]} symbols the source's own spelling of 1 to the order
 * @property {string} [reading] a sentence on how the source was read
 */

const MIN_ORDER = 4;
const MAX_ORDER = 30;

/** One character a cell. */
const RADIX = 36;

/** @param {number} order */
export const isPlayableOrder = (order) => order >= MIN_ORDER && order <= MAX_ORDER;

/** @param {Square} square */
export function fragmentOf({ givens, symbols, reading }) {
  const cells = givens.flat().map((value) => value.toString(RADIX));
  return `#${new URLSearchParams({ givens: cells.join(''), symbols: symbols.join(' '), ...(reading && { reading }) })}`;
}

/** @param {Square} square */
export const addressOf = (square) => `/own?order=${square.givens.length}${fragmentOf(square)}`;

/**
 * @param {string} fragment
 * @param {number} order
 * @returns {Square | null} null unless it holds a square of that order
 */
export function squareIn(fragment, order) {
  const fields = new URLSearchParams(fragment.slice(1));
  const cells = [...(fields.get('givens') ?? '')].map((digit) => parseInt(digit, RADIX));
  if (cells.length !== order ** 2 || !cells.every((value) => value <= order)) return null;
  const symbols = fields.get('symbols')?.split(' ').slice(0, order) ?? [];
  const reading = fields.get('reading');
  return { givens: inRows(cells, order), symbols, ...(reading && { reading }) };
}

/**
 * @param {number[]} cells
 * @param {number} order
 */
export const inRows = (cells, order) =>
  Array.from({ length: order }, (_, row) => cells.slice(row * order, (row + 1) * order));
