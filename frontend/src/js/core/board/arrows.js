// Draws the links of a chain as numbered arrows over a board.

/**
 * @typedef {{row: number, col: number, value: number}} End a candidate
 * @typedef {{link: number, from: End, to: End, role: string, earlier: boolean}} Arrow its role is remove or force
 * @typedef {{at: number[], radius: number}} Spot
 */

// Lengths are in hundredths of a cell, so the picture scales with the board.
const CELL = 100;
const HEAD = 20;
const BADGE_RADIUS = 17;

/**
 * @param {SVGElement} layer covers the cells exactly
 * @param {HTMLElement[]} cells drawn already
 * @param {Arrow[]} arrows
 */
export function drawArrows(layer, cells, arrows) {
  // A link within one cell needs no arrow: its two marks are side by side.
  const shown = arrows.filter(({ from, to }) => from.row !== to.row || from.col !== to.col);
  layer.replaceChildren();
  if (!shown.length) return;
  const order = Math.sqrt(cells.length);
  const size = order * CELL;
  const board = layer.getBoundingClientRect();
  const scale = size / board.width;

  /** @param {End} end */
  function positionOf({ row, col, value }) {
    const cell = cells[(row - 1) * order + col - 1];
    const note = cell.querySelector(`[data-note="${value}"]`);
    const { x, y, width, height } = (note ?? cell).getBoundingClientRect();
    const at = [(x + width / 2 - board.x) * scale, (y + height / 2 - board.y) * scale];
    return { at, radius: note ? height * scale * 0.55 : CELL / 3 };
  }

  const lastOfLink = new Map(shown.map((arrow) => [arrow.link, arrow]));
  const [lines, badges] = [/** @type {string[]} */ ([]), /** @type {string[]} */ ([])];
  /** @type {number[][]} */
  const taken = [];
  for (const arrow of shown) {
    const axis = arrow.from.row === arrow.to.row ? 0 : 1;
    const { shaft, head, middle } = curve(positionOf(arrow.from), positionOf(arrow.to), axis, order);
    const classes = `${arrow.role}${arrow.earlier ? ' earlier' : ''}`;
    lines.push(`<g class="arrow ${classes}"><path class="shaft" d="${shaft}"/><path d="${head}"/></g>`);
    if (lastOfLink.get(arrow.link) !== arrow) continue;
    while (taken.some(([x, y]) => Math.hypot(x - middle[0], y - middle[1]) < 2 * BADGE_RADIUS))
      middle[axis] += BADGE_RADIUS;
    taken.push(middle);
    badges.push(
      `<g class="link ${classes}" transform="translate(${middle})"><circle r="${BADGE_RADIUS}"/><text dy=".35em">${arrow.link}</text></g>`,
    );
  }
  layer.setAttribute('viewBox', `0 0 ${size} ${size}`);
  layer.innerHTML = [...lines, ...badges].join('');
}

/**
 * An arrow curves out to a line of the grid, clear of the symbols that it passes. Opposite arrows take opposite sides,
 * except at the edge of the board.
 * @param {Spot} from
 * @param {Spot} to
 * @param {number} axis 0 along a row, 1 along a column
 * @param {number} order
 */
function curve(from, to, axis, order) {
  const length = to.at[axis] - from.at[axis];
  const forward = Math.sign(length);
  const lineIndex = Math.floor(from.at[1 - axis] / CELL);
  const side = lineIndex === 0 ? 1 : lineIndex === order - 1 ? -1 : -forward;
  const gridLine = (lineIndex + Math.max(0, side)) * CELL;
  /** @type {(along: number, across: number) => number[]} */
  const point = (along, across) => (axis ? [across, along] : [along, across]);
  /** @type {(spot: Spot, towards: number) => number[]} Each end leaves its mark at 45 degrees. */
  const edge = ({ at, radius }, towards) =>
    point(at[axis] + towards * radius * Math.SQRT1_2, at[1 - axis] + side * radius * Math.SQRT1_2);
  const [start, tip] = [edge(from, forward), edge(to, -forward)];
  // The middle of a cubic curve is an eighth of each end and three eighths of each control point.
  const pull = (8 * gridLine - start[1 - axis] - tip[1 - axis]) / 6;
  const reach = forward * Math.min(Math.abs(tip[axis] - start[axis]) / 3, CELL / 2);
  const last = point(tip[axis] - reach, pull);
  const angle = Math.atan2(last[1] - tip[1], last[0] - tip[0]);
  /** @param {number} turn */
  const headCorner = (turn) => [tip[0] + HEAD * Math.cos(angle + turn), tip[1] + HEAD * Math.sin(angle + turn)];
  return {
    shaft: `M${start}C${point(start[axis] + reach, pull)} ${last} ${tip}`,
    head: `M${headCorner(0.5)}L${tip} ${headCorner(-0.5)}z`,
    middle: point((start[axis] + tip[axis]) / 2, gridLine),
  };
}
