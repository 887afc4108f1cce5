/** Squares to try, as text. */

const SMALL = `. . . . . . 6
. . . . . 1 .
. 7 2 . . 6 .
7 6 4 . . 2 .
4 . 1 . . . .
1 4 . 2 7 3 .
6 1 . 5 . . 7
`;

// It has no duplicate, so the trouble is not plain to see.
const IMPOSSIBLE = `1 2 . . .
. . . 3 .
. . . 4 .
. . 1 . .
. . . 5 2
`;

const HARD_ORDER = 25;
const HARD_HOLES_A_ROW = 11;

/** @type {Record<string, () => string>} */
export const EXAMPLES = { small: () => SMALL, impossible: () => IMPOSSIBLE, hard: hardSquare };

/** @param {number} order */
export function blankGrid(order) {
  return gridText(Array.from({ length: order }, () => Array(order).fill('.')));
}

/** @param {string[][]} rows */
export function gridText(rows) {
  const width = Math.max(...rows.flat().map((cell) => cell.length));
  return rows.map((row) => `${row.map((cell) => cell.padStart(width)).join(' ')}\n`).join('');
}

/** A shuffled addition table, with holes spread evenly and few enough to make the search work. */
function hardSquare() {
  const [rows, cols, holeRows, holeCols, holeSums] = Array.from({ length: 5 }, () => shuffled(HARD_ORDER));
  return gridText(
    rows.map((rowTerm, row) =>
      cols.map((colTerm, col) =>
        holeSums[(holeRows[row] + holeCols[col]) % HARD_ORDER] < HARD_HOLES_A_ROW
          ? '.'
          : String(((rowTerm + colTerm) % HARD_ORDER) + 1),
      ),
    ),
  );
}

/** @param {number} count */
function shuffled(count) {
  const keys = Array.from({ length: count }, Math.random);
  return [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
}
