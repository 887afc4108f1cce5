// Draws the clues of any game over a board, from the server's list of shapes. Only pages with such a puzzle load this.

/**
 * Lengths are in cells from the top left corner, and cells count row by row from 0.
 * @typedef {object} ClueView
 * @property {string} rules the name of the game
 * @property {any} clues the JSON form
 * @property {boolean} numbersOnly
 * @property {{x1: number, y1: number, x2: number, y2: number}[]} borders
 * @property {{points: number[]}[]} glyphs
 * @property {{row: number, col: number, text: string}[]} labels
 * @property {number[][]} houses the cells of each box
 * @property {string[]} spoken what a screen reader says of each cell's clues
 *
 * @typedef {object} ClueLayer what a board and a position need of a puzzle's clues
 * @property {ClueView} view
 * @property {(frame: HTMLElement, order: number) => void} drawOn
 * @property {(values: number[], order: number) => number[]} broken the cells of the clues that these values break
 */

/** The drawing has this many units to a cell, because browsers lay out very small text badly. */
const UNIT = 100;

/** About this many letters fit across a cell. A longer label is set smaller. */
const MOST_LETTERS = 4.4;

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function add(parent, tag, attributes) {
  const child = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, String(value));
  return child;
}

/**
 * @param {HTMLElement} frame
 * @param {number} order
 * @param {ClueView} view
 */
function draw(frame, order, { borders, glyphs, labels }) {
  frame.querySelector('.clues')?.remove();
  frame.classList.add('with-clues');
  frame.classList.toggle('labelled', labels.length > 0);
  frame.classList.toggle('with-glyphs', glyphs.length > 0);
  const size = order * UNIT;
  const layer = add(frame, 'svg', { class: 'clues', viewBox: `0 0 ${size} ${size}`, 'aria-hidden': 'true' });
  // A hint's arrows go over the clues.
  frame.querySelector('.board')?.after(layer);
  const lines = borders.map(({ x1, y1, x2, y2 }) => `M${x1 * UNIT} ${y1 * UNIT}L${x2 * UNIT} ${y2 * UNIT}`);
  add(layer, 'path', { class: 'clue-border', d: lines.length ? `M0 0H${size}V${size}H0z${lines.join('')}` : '' });
  const strokes = glyphs.map(({ points }) => `M${points.map((length) => length * UNIT).join(' ')}`).join('');
  add(layer, 'path', { class: 'clue-casing', d: strokes.replaceAll(/(?<=\d)(?=M|$)/g, 'z') });
  add(layer, 'path', { class: 'clue-glyph', d: strokes });
  for (const { row, col, text } of labels) {
    const fontSize = (order > 6 ? 29 : 25) * Math.min(1, MOST_LETTERS / text.length);
    add(layer, 'text', { x: col * UNIT + 8, y: row * UNIT + 6 + fontSize * 0.85, 'font-size': fontSize }).append(text);
  }
}

/**
 * A layer that only draws, for pictures in which nothing is entered.
 * @param {ClueView | null | undefined} view
 * @returns {ClueLayer | undefined}
 */
export const clueLayer = (view) =>
  view ? { view, drawOn: (frame, order) => draw(frame, order, view), broken: () => [] } : undefined;

/**
 * A layer that also finds broken clues, by the game's own script.
 * @param {ClueView} view
 * @returns {Promise<ClueLayer>}
 */
export async function playableClueLayer(view) {
  const game = await import(`./${view.rules}.js`);
  return {
    view,
    drawOn: (frame, order) => draw(frame, order, view),
    broken: (values, order) => game.brokenCells(view.clues, values, order),
  };
}
