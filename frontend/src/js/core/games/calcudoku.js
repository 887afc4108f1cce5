/**
 * @typedef {{op: string, target: number, cells: number[][]}} Cage its cells are rows and columns, from 1
 * @typedef {{cages?: Cage[]}} Cages
 */

/** @type {Record<string, (numbers: number[]) => number>} */
const OPERATIONS = {
  '+': (numbers) => numbers.reduce((sum, number) => sum + number),
  '*': (numbers) => numbers.reduce((product, number) => product * number),
  '-': (numbers) => (numbers.length === 2 ? Math.max(...numbers) - Math.min(...numbers) : 0),
  '/': (numbers) => (numbers.length === 2 ? Math.max(...numbers) / Math.min(...numbers) : 0),
  '=': (numbers) => (numbers.length === 1 ? numbers[0] : 0),
};

/**
 * The cells of each cage that is full and does not make its target.
 * @param {Cages} clues
 * @param {number[]} values
 * @param {number} order
 */
export const brokenCells = ({ cages = [] }, values, order) =>
  cages.flatMap(({ op, target, cells }) => {
    const indexes = cells.map(([row, col]) => (row - 1) * order + col - 1);
    const numbers = indexes.map((cell) => values[cell]);
    const allowed = op === '?' ? Object.values(OPERATIONS) : [OPERATIONS[op]];
    return numbers.includes(0) || allowed.some((operation) => operation(numbers) === target) ? [] : indexes;
  });
