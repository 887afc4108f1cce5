import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { blanks } from './latin.js';
import { JAR } from './site.js';

const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';

/** The solution of a puzzle with clues. It comes from the command line, since the site's solver refuses a daily. */
export function solutionOf({ rules, givens, clues }) {
  const input = JSON.stringify({ rules, givens, clues });
  return JSON.parse(execFileSync(JAVA, ['-XX:TieredStopAtLevel=1', '-jar', JAR, 'solve', '--json', '-'], { input }))
    .grid;
}

/** The moves, as the JSON routes take them, that finish such a puzzle. */
export function solvingMoves(attempt) {
  const solution = solutionOf(attempt);
  return blanks(attempt.givens).map(([row, col]) => ({ row: row + 1, col: col + 1, value: solution[row][col] }));
}

/** An empty cell, and a wrong number that breaks a box, a cage or a sign once these other cells are filled rightly. */
export function slipIn({ rules, givens, clues }, solution) {
  const empty = ([row, col]) => !givens[row][col];
  const fromZero = (cell) => cell.map((line) => line - 1);
  if (rules === 'calcudoku') {
    const cage = clues.cages.find(({ op, cells }) => cells.length > 1 && '+*'.includes(op));
    const [place, ...others] = cage.cells.map(fromZero);
    return { place, others, value: (solution[place[0]][place[1]] % givens.length) + 1 };
  }
  if (rules === 'futoshiki') {
    const sign = clues.less.map(fromZero).find((each) => empty(each));
    return { place: sign.slice(0, 2), others: [sign.slice(2)].filter(empty), value: givens.length };
  }
  const inBox = (place, other) => [0, 1].every((axis) => Math.floor(place[axis] / 3) === Math.floor(other[axis] / 3));
  const filled = givens.flatMap((line, row) => line.flatMap((value, col) => (value ? [[row, col, value]] : [])));
  return blanks(givens)
    .flatMap((place) =>
      filled.filter((given) => inBox(place, given)).map(([, , value]) => ({ place, others: [], value })),
    )
    .find(
      ({ place: [row, col], value }) => !givens[row].includes(value) && givens.every((line) => line[col] !== value),
    );
}
