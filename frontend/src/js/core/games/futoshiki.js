/** @typedef {{less?: number[][]}} Signs each is the smaller cell's row and column, and then the larger's, from 1 */

/**
 * The cells of each sign that has a number on both sides, the wrong way round.
 * @param {Signs} clues
 * @param {number[]} values
 * @param {number} order
 */
export const brokenCells = ({ less = [] }, values, order) =>
  less
    .map(([row, col, otherRow, otherCol]) => [(row - 1) * order + col - 1, (otherRow - 1) * order + otherCol - 1])
    .filter(([smaller, larger]) => values[larger] && values[smaller] >= values[larger])
    .flat();
