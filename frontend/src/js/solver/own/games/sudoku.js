// A sudoku's boxes are the usual ones, or those of the pasted puzzle, so there is nothing to draw by hand.
import { bordersBetween } from '../clue-editor.js';

/** @type {import('../clue-editor.js').GameEditor['shapes']} */
export function shapes(clues, order) {
  const { boxRows = order === 9 ? 3 : 2, boxCols = order / boxRows } = clues;
  /** @param {number} cell */
  const boxOf = (cell) => Math.floor(cell / order / boxRows) * boxRows + Math.floor((cell % order) / boxCols);
  const cells = [...Array(order ** 2).keys()];
  return {
    borders: bordersBetween(order, boxOf),
    houses: cells.slice(0, order).map((box) => cells.filter((cell) => boxOf(cell) === box)),
  };
}

/** @type {import('../clue-editor.js').GameEditor['tools']} */
export const tools = null;
