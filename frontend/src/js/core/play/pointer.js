// Mouse, pen and touch on the board. A drag selects; on a zoomed board a finger pans, except after a long press.

/** A press that moves less than this is still a tap. */
const SLOP_PIXELS = 8;
const LONG_PRESS_MILLIS = 350;

/** To select a second cell, a drag must leave the first by both this many pixels and this share of a cell. */
const DRAG_PIXELS = 14;
const DRAG_SHARE = 0.35;

/**
 * @param {HTMLElement} viewport
 * @param {HTMLElement[]} cells
 * @param {import('./zoom.js').Zoom} zoom
 * @param {{select: (cell: number, how: 'only' | 'add' | 'toggle') => void, release: () => void}} handlers
 */
export function watchPointers(viewport, cells, zoom, { select, release }) {
  /** @type {Map<number, {x: number, y: number}>} */
  const pointers = new Map();
  /** @type {'none' | 'undecided' | 'selecting' | 'panning'} */
  let gesture = 'none';
  let origin = { x: 0, y: 0, at: 0 };
  let lastCell = -1;
  let dragging = false;

  /** @param {{x: number, y: number}} point */
  const cellAt = ({ x, y }) =>
    cells.indexOf(/** @type {HTMLElement} */ (document.elementFromPoint(x, y)?.closest('.cell')));

  viewport.addEventListener('pointerdown', (event) => {
    if (event.button) return;
    if (event.isPrimary) pointers.clear();
    const point = { x: event.clientX, y: event.clientY };
    pointers.set(event.pointerId, point);
    origin = { ...point, at: event.timeStamp };
    lastCell = cellAt(point);
    dragging = false;
    if (pointers.size > 1) gesture = 'panning';
    else if (lastCell < 0) gesture = 'none';
    else if (event.pointerType === 'touch' && zoom.zoomed) gesture = 'undecided';
    else {
      gesture = 'selecting';
      select(lastCell, event.shiftKey || event.ctrlKey || event.metaKey ? 'toggle' : 'only');
    }
  });

  addEventListener('pointermove', (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const point = { x: event.clientX, y: event.clientY };
    pointers.set(event.pointerId, point);
    if (gesture !== 'panning' && distance(point, origin) < SLOP_PIXELS) return;
    if (gesture === 'undecided') {
      gesture = event.timeStamp - origin.at > LONG_PRESS_MILLIS ? 'selecting' : 'panning';
      if (gesture === 'selecting') select(lastCell, 'only');
    }
    if (gesture === 'panning') {
      const other = [...pointers.values()].find((each) => each !== point);
      if (other) zoom.zoomBy(distance(point, other) / (distance(before, other) || 1), other);
      else zoom.panBy(point.x - before.x, point.y - before.y);
    } else if (gesture === 'selecting') {
      dragging ||= isWellOutside(point, cells[lastCell].getBoundingClientRect());
      const cell = cellAt(point);
      if (dragging && cell >= 0 && cell !== lastCell) select((lastCell = cell), 'add');
    }
  });

  addEventListener('pointerup', (event) => {
    if (!pointers.delete(event.pointerId)) return;
    if (gesture === 'undecided') select(lastCell, 'only');
    if (gesture === 'undecided' || gesture === 'selecting') release();
  });
  addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));

  // A screen reader activates a cell with a click alone.
  viewport.addEventListener('click', ({ target, detail }) => {
    const cell = cells.findIndex((each) => each.contains(/** @type {Node} */ (target)));
    if (detail || cell < 0) return;
    select(cell, 'only');
    release();
  });
}

/**
 * @param {{x: number, y: number}} point
 * @param {DOMRect} cell
 */
const isWellOutside = ({ x, y }, { left, right, top, bottom, width }) =>
  Math.max(left - x, x - right, top - y, y - bottom) > Math.max(DRAG_PIXELS, width * DRAG_SHARE);

/**
 * @param {{x: number, y: number}} a
 * @param {{x: number, y: number}} b
 */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
