// The picture of a solve: the logo's three shapes show whether each cell was filled early, midway or late. It holds
// none of the grid's symbols, so it can be shared. It is drawn over the board, as emoji, and as an image.
import { t } from '../site/messages.js';
import { part } from './dom.js';

/**
 * @typedef {{path: string, colour: string, emoji: string}} Shape its path fits a cell of side PITCH
 * @typedef {{order: number, cells: {shape: Shape, moment: number}[]}} Picture a moment runs from 0 to 1
 */

const PITCH = 10;

/** @type {Shape[]} */
const SHAPES = [
  { path: 'M3 1h4q2 0 2 2v4q0 2-2 2h-4q-2 0-2-2v-4q0-2 2-2', colour: '#17918b', emoji: '🟩' },
  { path: 'M1 5a4 4 0 0 0 8 0a4 4 0 0 0-8 0', colour: '#e8ad33', emoji: '🟡' },
  { path: 'M1 9v-8a8 8 0 0 1 8 8z', colour: '#df6a45', emoji: '🔶' },
];

/** @type {Shape} */
const GIVEN = { path: 'M3.8 5a1.2 1.2 0 0 0 2.4 0a1.2 1.2 0 0 0-2.4 0', colour: '#858b8899', emoji: '⬜' };

/** A longer line of emoji would wrap in a chat on a phone. */
const MOST_EMOJI_ACROSS = 10;

/**
 * @param {number} order
 * @param {number[]} filledCells in the order in which the player filled them
 * @returns {Picture}
 */
export function pictureOf(order, filledCells) {
  const cells = Array.from({ length: order ** 2 }, () => ({ shape: GIVEN, moment: 0 }));
  filledCells.forEach((cell, turn) => {
    const moment = turn / filledCells.length;
    cells[cell] = { shape: SHAPES[Math.floor((turn * SHAPES.length) / filledCells.length)], moment };
  });
  return { order, cells };
}

/**
 * Covers the board with the picture. The stylesheet makes each shape grow at its moment.
 * @param {Picture} picture
 */
export function bloom({ order, cells }) {
  const cover = Object.assign(document.createElement('div'), { className: 'bloom', ariaHidden: 'true' });
  const shapes = cells.map(
    ({ shape }, cell) =>
      `<g transform="translate(${(cell % order) * PITCH} ${Math.floor(cell / order) * PITCH})"><path d="${shape.path}" fill="${shape.colour}"/></g>`,
  );
  cover.innerHTML = `<svg viewBox="0 0 ${order * PITCH} ${order * PITCH}">${shapes.join('')}</svg>`;
  cover.querySelectorAll('path').forEach((path, cell) => path.style.setProperty('--moment', `${cells[cell].moment}`));
  part('viewport').after(cover);
  return cover;
}

/**
 * A large grid is sampled at even steps.
 * @param {Picture} picture
 */
export function emojiOf({ order, cells }) {
  const across = Math.min(order, MOST_EMOJI_ACROSS);
  const lines = Array.from({ length: across }, (_, index) => Math.floor((index * order) / across));
  const [first, middle, last] = SHAPES.map(({ emoji }) => emoji);
  return [
    ...lines.map((row) => lines.map((col) => cells[row * order + col].shape.emoji).join('')),
    t('play.share.key', { first, middle, last }),
  ].join('\n');
}

/**
 * A square PNG in the light theme, with the site's name above the picture and the captions below it.
 * @param {Picture} picture
 * @param {string[]} captions
 * @returns {Promise<File>}
 */
export function imageOf({ order, cells }, captions) {
  const [size, pictureSize, pictureTop] = [1080, 680, 180];
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  pen.fillStyle = '#f8f5ee';
  pen.fillRect(0, 0, size, size);
  const { fontFamily } = getComputedStyle(part('result-title'));
  Object.assign(pen, { fillStyle: '#1d2a2e', textAlign: 'center', font: `600 76px ${fontFamily}` });
  pen.fillText('Quasigrid', size / 2, 125);
  pen.font = `44px ${fontFamily}`;
  captions.forEach((caption, line) => pen.fillText(caption, size / 2, 945 + 66 * line, size - 80));
  const side = pictureSize / order;
  cells.forEach(({ shape }, cell) => {
    const [x, y] = [(size - pictureSize) / 2 + (cell % order) * side, pictureTop + Math.floor(cell / order) * side];
    pen.setTransform(side / PITCH, 0, 0, side / PITCH, x, y);
    pen.fillStyle = shape.colour;
    pen.fill(new Path2D(shape.path));
  });
  return new Promise((resolve) =>
    canvas.toBlob((blob) => resolve(new File([blob ?? ''], 'quasigrid.png', { type: 'image/png' }))),
  );
}
