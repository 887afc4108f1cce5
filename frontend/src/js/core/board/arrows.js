// Draws the links of a chain as arrows over a board.

/**
 * @typedef {{row: number, col: number, value: number}} End a candidate
 * @typedef {{link: number, from: End, to: End, role: string, earlier: boolean}} Arrow its role is remove or force
 * @typedef {{at: number[], radius: number}} Spot
 *
 * @typedef {object} Route
 * @property {number} axis 0 along a row, 1 along a column
 * @property {number} side 1 or -1, the way in which the arrow bends
 * @property {number} apex how far across the board its middle lies
 * @property {number[]} span its ends along the axis, the lower first
 */

// Lengths are in hundredths of a cell, so the picture scales with the board.
const CELL = 100;
const HEAD = 20;
/** Arrows that would pass the same stretch of a grid line are kept this far apart. */
const LANE_WIDTH = 17;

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

  /** @type {Route[]} */
  const routes = [];
  // Earlier arrows choose first, so that none moves when the next link is added.
  const drawn = shown.map(({ from, to, role, earlier }) => {
    const [start, end] = [positionOf(from), positionOf(to)];
    const route = freeRoute(start, end, from.row === to.row ? 0 : 1, order, routes);
    routes.push(route);
    const { shaft, head } = curve(start, end, route);
    const casing = earlier ? '' : `<path class="casing" d="${shaft}"/>`;
    return `<g class="arrow ${role}${earlier ? ' earlier' : ''}">${casing}<path class="shaft" d="${shaft}"/><path d="${head}"/></g>`;
  });
  layer.setAttribute('viewBox', `0 0 ${size} ${size}`);
  layer.innerHTML = drawn.join('');
}

/**
 * An arrow bends out to a line of the grid, clear of the symbols that it passes. If another arrow is there already, it
 * takes the other side of its row or column, or failing that a lane further out.
 * @param {Spot} from
 * @param {Spot} to
 * @param {number} axis
 * @param {number} order
 * @param {Route[]} taken
 * @returns {Route}
 */
function freeRoute(from, to, axis, order, taken) {
  const span = [from.at[axis], to.at[axis]].sort((a, b) => a - b);
  const line = Math.floor(from.at[1 - axis] / CELL);
  const preferred = Math.sign(from.at[axis] - to.at[axis]);
  const sides = line === 0 ? [1] : line === order - 1 ? [-1] : [preferred, -preferred];
  const rivals = taken.filter((other) => other.axis === axis && other.span[0] < span[1] && span[0] < other.span[1]);
  for (let lane = 0; ; lane++) {
    for (const side of sides) {
      const apex = (line + Math.max(0, side)) * CELL + side * (lane + 0.5) * LANE_WIDTH;
      if (rivals.every((other) => Math.abs(other.apex - apex) > LANE_WIDTH / 2)) return { axis, side, apex, span };
    }
  }
}

/**
 * @param {Spot} from
 * @param {Spot} to
 * @param {Route} route
 */
function curve(from, to, { axis, side, apex }) {
  const forward = Math.sign(to.at[axis] - from.at[axis]);
  /** @type {(along: number, across: number) => number[]} */
  const point = (along, across) => (axis ? [across, along] : [along, across]);
  /** @type {(spot: Spot, towards: number) => number[]} Each end leaves its mark at 45 degrees. */
  const edge = ({ at, radius }, towards) =>
    point(at[axis] + towards * radius * Math.SQRT1_2, at[1 - axis] + side * radius * Math.SQRT1_2);
  const [start, tip] = [edge(from, forward), edge(to, -forward)];
  // The middle of a cubic curve is an eighth of each end and three eighths of each control point.
  const pull = (8 * apex - start[1 - axis] - tip[1 - axis]) / 6;
  const reach = (tip[axis] - start[axis]) / 4;
  const last = point(tip[axis] - reach, pull);
  const angle = Math.atan2(last[1] - tip[1], last[0] - tip[0]);
  /** @param {number} turn */
  const headCorner = (turn) => [tip[0] + HEAD * Math.cos(angle + turn), tip[1] + HEAD * Math.sin(angle + turn)];
  return {
    shaft: `M${start}C${point(start[axis] + reach, pull)} ${last} ${tip}`,
    head: `M${headCorner(0.5)}L${tip} ${headCorner(-0.5)}z`,
  };
}
