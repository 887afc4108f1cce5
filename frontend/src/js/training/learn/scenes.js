/**
 * @typedef {{row: number, col: number, value: number}} Placement
 * @typedef {{text: string, marked: string, highlight: import('../../core/board/board.js').Highlight}} Frame
 * @typedef {{title: string, lesson?: string, placed?: Placement, removed: Placement[], frames: Frame[]}} Step
 * @typedef {{givens: number[][], crossedOut: Placement[], steps: Step[], clues?: import('../../core/games/clues.js').ClueView}} Show
 *
 * @typedef {object} Scene
 * @property {number} done how many steps come before it
 * @property {Frame} [frame] absent in the first and last scenes
 * @property {boolean} key whether it opens a step that is more than a single
 */

/**
 * The opening position, every frame of every step, and the closing position.
 * @param {Show} show
 * @returns {Scene[]}
 */
export function scenesOf({ steps }) {
  const frames = steps.flatMap((step, done) =>
    step.frames.map((frame, index) => ({ done, frame, key: index === 0 && !(step.placed && step.lesson) })),
  );
  return [{ done: 0, key: false }, ...frames, { done: steps.length, key: false }];
}

/**
 * The board after so many steps. Notes are shown only while an elimination needs them.
 * @param {Show} show
 * @param {number} done
 * @returns {import('../../core/board/board.js').Picture}
 */
export function pictureAfter({ givens, crossedOut, steps, clues }, done) {
  const past = steps.slice(0, done);
  const entries = givens.map((row) => row.map(() => 0));
  for (const { placed } of past) if (placed) entries[placed.row - 1][placed.col - 1] = placed.value;
  const eliminating = [steps[done], steps[done - 1]].some((step) => step && !step.placed);
  if (!eliminating) return { givens, entries };

  const filled = givens.map((row, r) => row.map((given, c) => given || entries[r][c]));
  const symbols = givens.map((_, index) => index + 1);
  const struck = [...crossedOut, ...past.flatMap(({ removed }) => removed)];
  const gone = new Set(struck.map(({ row, col, value }) => `${row} ${col} ${value}`));
  const values = filled.flat();
  /** @type {(cell: number, value: number) => boolean | undefined} */
  const inBox = (cell, value) =>
    clues?.houses.some((house) => house.includes(cell) && house.some((other) => values[other] === value));
  const notes = filled.map((row, r) =>
    row.map((_, c) =>
      symbols.filter(
        (value) =>
          !row.includes(value) &&
          !filled.some((other) => other[c] === value) &&
          !inBox(r * givens.length + c, value) &&
          !gone.has(`${r + 1} ${c + 1} ${value}`),
      ),
    ),
  );
  return { givens, entries, notes };
}
