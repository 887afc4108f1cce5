// Zoom makes the board wider than its window, so that text stays sharp and the window scrolls over it.

/** @typedef {ReturnType<typeof createZoom>} Zoom */

const SMALLEST_TAPPABLE_CELL = 26;
const LARGEST_ZOOMED_CELL = 72;

/**
 * @param {HTMLElement} viewport
 * @param {HTMLElement} frame
 * @param {number} order
 */
export function createZoom(viewport, frame, order) {
  let scale = 1;

  /**
   * @param {number} factor
   * @param {{x: number, y: number}} [about] the point of the screen that stays put; by default the middle
   */
  function zoomBy(factor, about) {
    const box = viewport.getBoundingClientRect();
    const next = Math.max(1, Math.min(scale * factor, (LARGEST_ZOOMED_CELL * order) / box.width));
    const [x, y] = about ? [about.x - box.left, about.y - box.top] : [box.width / 2, box.height / 2];
    const left = ((viewport.scrollLeft + x) * next) / scale - x;
    const top = ((viewport.scrollTop + y) * next) / scale - y;
    scale = next;
    frame.style.width = `${scale * 100}%`;
    viewport.classList.toggle('zoomed', scale > 1);
    viewport.scrollTo(left, top);
  }

  return {
    zoomBy,
    get zoomed() {
      return scale > 1;
    },
    /** A board whose cells would be too small to tap opens zoomed in on its first corner. */
    fitForTouch() {
      const { x, y, width } = viewport.getBoundingClientRect();
      if (matchMedia('(pointer: coarse)').matches) zoomBy((SMALLEST_TAPPABLE_CELL * order) / width, { x, y });
    },
    /**
     * @param {number} x
     * @param {number} y
     */
    panBy: (x, y) => viewport.scrollBy(-x, -y),
  };
}
