// Zoom makes the board wider than its scrolling viewport. Unlike a CSS transform, this keeps text sharp.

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
  const fittedWidth = () => frame.offsetWidth / scale;

  /**
   * @param {number} factor
   * @param {{x: number, y: number}} [about] the point of the screen that stays fixed; by default the middle
   */
  function zoomBy(factor, about) {
    const box = viewport.getBoundingClientRect();
    const { x, y } = about ?? { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const before = frame.getBoundingClientRect();
    scale = Math.max(1, Math.min(scale * factor, (LARGEST_ZOOMED_CELL * order) / fittedWidth()));
    frame.style.width = `${scale * 100}cqmin`;
    viewport.classList.toggle('zoomed', scale > 1);
    const after = frame.getBoundingClientRect();
    const growth = after.width / before.width;
    viewport.scrollBy(after.x + (x - before.x) * growth - x, after.y + (y - before.y) * growth - y);
  }

  return {
    zoomBy,
    get zoomed() {
      return scale > 1;
    },
    /** A board whose cells would be too small to tap opens zoomed in on its first corner. */
    fitForTouch() {
      if (!matchMedia('(pointer: coarse)').matches) return;
      zoomBy((SMALLEST_TAPPABLE_CELL * order) / fittedWidth());
      viewport.scrollTo(0, 0);
    },
    /**
     * @param {number} x
     * @param {number} y
     */
    panBy: (x, y) => viewport.scrollBy(-x, -y),
  };
}
