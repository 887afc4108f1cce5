/** Completes a grid (0 is a blank) by backtracking, or returns null. It shares nothing with the site's solver. */
export function complete(partial) {
  const grid = partial.map((row) => [...row]);
  const lines = [...grid.keys()];
  const taken = (row, col, value) =>
    lines.some((i) => (i !== col && grid[row][i] === value) || (i !== row && grid[i][col] === value));
  if (grid.some((values, row) => values.some((value, col) => value && taken(row, col, value)))) return null;

  // Branch on the cell, or the symbol in a row or a column, that has the fewest choices.
  function tightestChoice() {
    const needs = new Map();
    for (const a of lines) {
      for (const b of lines) {
        if (!grid[a][b]) needs.set(`cell ${a} ${b}`, []);
        if (!grid[a].includes(b + 1)) needs.set(`row ${a} ${b + 1}`, []);
        if (!grid.some((values) => values[a] === b + 1)) needs.set(`col ${a} ${b + 1}`, []);
      }
    }
    for (const [row, col] of blanks(grid)) {
      for (let value = 1; value <= grid.length; value++) {
        const met = [`cell ${row} ${col}`, `row ${row} ${value}`, `col ${col} ${value}`].map((need) => needs.get(need));
        if (met.every(Boolean)) met.forEach((choices) => choices.push([row, col, value]));
      }
    }
    return [...needs.values()].sort((a, b) => a.length - b.length)[0];
  }

  function search() {
    const choices = tightestChoice();
    if (!choices) return true;
    return choices.some(([row, col, value]) => {
      grid[row][col] = value;
      if (search()) return true;
      grid[row][col] = 0;
      return false;
    });
  }
  return search() ? grid : null;
}

/** The [row, col] of each blank, from 0. */
export function blanks(grid) {
  return grid.flatMap((values, row) => values.flatMap((value, col) => (value ? [] : [[row, col]])));
}

/** The moves, as the JSON routes take them, that finish a grid. */
export function finishingMoves(grid) {
  const solution = complete(grid);
  return blanks(grid).map(([row, col]) => ({ row: row + 1, col: col + 1, value: solution[row][col] }));
}
