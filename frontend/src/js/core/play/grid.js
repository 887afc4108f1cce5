// A playable grid: connects state, input and rendering. It does not use the server.
import { createActions, createView } from './actions.js';
import { part } from './dom.js';
import { watchKeysAndButtons } from './input.js';
import { watchPointers } from './pointer.js';
import { createRenderer } from './render.js';
import { spoken } from './sentences.js';
import { createZoom } from './zoom.js';

/** @typedef {ReturnType<typeof createGrid>} Grid */

const ZOOM_STEP = 1.4;

/**
 * @param {import('./store.js').Store} store
 * @param {import('./settings.js').Settings} settings
 * @param {{onMove?: () => void, onPick?: () => void}} hooks onPick is for a cell chosen with a pointer
 */
export function createGrid(store, settings, { onMove = () => {}, onPick }) {
  const { order } = store.game;
  const view = createView(store.game);
  const { cells, draw } = createRenderer(store.game, view, settings);
  const zoom = createZoom(part('viewport'), part('board'), order);
  const actions = createActions(store, view, settings, { speak, onMove });
  actions.commands.zoomIn = () => zoom.zoomBy(ZOOM_STEP);
  actions.commands.zoomOut = () => zoom.zoomBy(1 / ZOOM_STEP);
  let frame = 0;

  /** However many changes an input causes, they are drawn once, before the next paint. */
  function redraw() {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      draw(store.game);
    });
  }

  /**
   * Screen readers announce a new node even if its text has not changed.
   * @param {string} sentence
   */
  function speak(sentence) {
    part('speech').replaceChildren(
      Object.assign(document.createElement('p'), { textContent: spoken(sentence, settings.symbols) }),
    );
    redraw();
  }

  /** @param {number} cell */
  function reveal(cell) {
    if (zoom.zoomed) cells[cell].scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function focus() {
    if (document.activeElement === cells[view.cursor]) return;
    cells[view.cursor].focus({ preventScroll: true });
    reveal(view.cursor);
  }

  watchKeysAndButtons(actions, {
    order,
    settings,
    focus,
    paused: () => store.game.paused,
    afterAction(focusCursor) {
      // A command may have moved the focus on purpose, to a dialog or the pause screen.
      const active = document.activeElement;
      if (active?.matches('.cell, body, main') || (focusCursor && active?.closest('#controls, #help'))) focus();
      redraw();
    },
  });
  watchPointers(part('viewport'), cells, zoom, {
    select(cell, how) {
      actions.select(cell, how);
      cells[view.cursor].focus({ preventScroll: true });
      redraw();
    },
    release() {
      onPick?.();
      actions.commands.place();
    },
  });
  store.subscribe(redraw);
  draw(store.game);

  return {
    view,
    actions,
    speak,
    redraw,
    focus,
    fitForTouch: zoom.fitForTouch,
    /** @param {import('../board/board.js').Highlight | null} highlight */
    highlight(highlight) {
      view.highlight = highlight;
      const first = highlight?.cells?.[0] ?? highlight?.candidates?.[0];
      if (first) reveal((first.row - 1) * order + first.col - 1);
      redraw();
    },
  };
}
