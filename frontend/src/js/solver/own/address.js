// A square on its way to the page for entering puzzles. It travels in the address's fragment, which no server is sent.
import { part } from '../../core/play/dom.js';
import { parse } from '../../core/play/storage.js';

/**
 * @typedef {object} Square
 * @property {number[][]} givens
 * @property {string[]} symbols the source's own spelling of 1 to the order
 * @property {string} [reading] a sentence on how the source was read
 * @property {{rules: string, clues: object}} [clueView] absent for a plain square
 *
 * @typedef {{rules: string, text: string}} Offer another game, of which the same givens make a proper puzzle
 */

const MIN_ORDER = 4;
const MAX_ORDER = 30;

/** One character a cell. */
const RADIX = 36;

/** @param {number} order */
export const isPlayableOrder = (order) => order >= MIN_ORDER && order <= MAX_ORDER;

/** @param {Square} square */
export function fragmentOf({ givens, symbols, reading, clueView }) {
  const cells = givens.flat().map((value) => value.toString(RADIX));
  return `#${new URLSearchParams({ givens: cells.join(''), symbols: symbols.join(' '), ...(reading && { reading }), ...(clueView && { clues: JSON.stringify(clueView.clues) }) })}`;
}

/** @param {Square} square */
export const addressOf = (square) =>
  `/own?order=${square.givens.length}${square.clueView ? `&rules=${square.clueView.rules}` : ''}${fragmentOf(square)}`;

/**
 * @param {Offer | undefined} offer
 * @param {Square} square
 */
export function showOffer(offer, { givens, symbols }) {
  part('offer').hidden = !offer;
  if (!offer) return;
  const href = addressOf({ givens, symbols, clueView: { rules: offer.rules, clues: {} } });
  Object.assign(part('offer'), { href, textContent: offer.text });
}

/**
 * @param {string} fragment
 * @param {number} order
 * @param {string} [rules] the game of the page, unless it is plain
 * @returns {Square | null} null unless it holds a square of that order
 */
export function squareIn(fragment, order, rules) {
  const fields = new URLSearchParams(fragment.slice(1));
  const cells = [...(fields.get('givens') ?? '')].map((digit) => parseInt(digit, RADIX));
  if (cells.length !== order ** 2 || !cells.every((value) => value <= order)) return null;
  const symbols = fields.get('symbols')?.split(' ').slice(0, order) ?? [];
  const reading = fields.get('reading');
  return {
    givens: inRows(cells, order),
    symbols,
    ...(reading && { reading }),
    ...(rules && { clueView: { rules, clues: parse(fields.get('clues')) ?? {} } }),
  };
}

/**
 * @param {number[]} cells
 * @param {number} order
 */
export const inRows = (cells, order) =>
  Array.from({ length: order }, (_, row) => cells.slice(row * order, (row + 1) * order));
