import { keepGame, readGame } from './device.js';
import { upgraded } from './state.js';
import { parse } from './storage.js';

/**
 * @typedef {import('./state.js').Game} Game
 * @typedef {ReturnType<typeof createStore>} Store
 */

/**
 * Holds a game, and writes each change to the device before anything else happens. Tabs share that one copy: each
 * change starts from the latest, so two tabs that are both offline lose nothing.
 * @param {Game} game used unless the device has this game already
 * @param {{stored?: boolean}} [options]
 */
export function createStore(game, { stored = true } = {}) {
  /** @type {(() => void)[]} */
  const listeners = [];
  /** @type {string | null} */
  let lastText = null;
  let durable = true;

  function loadLatest() {
    const text = stored ? readGame(game.id) : null;
    if (text === lastText) return;
    lastText = text;
    const latest = parse(text);
    // An id can be reused when a site is reinstalled at the same address.
    if (latest?.queue && String(latest.givens) === String(game.givens)) game = upgraded(latest);
  }

  const notify = () => listeners.forEach((listener) => listener());

  loadLatest();
  addEventListener('storage', () => {
    loadLatest();
    notify();
  });

  return {
    get game() {
      return game;
    },
    /** Whether the last change would survive closing the tab. */
    get durable() {
      return durable;
    },
    /**
     * @template T
     * @param {(game: Game) => T} change
     */
    update(change) {
      loadLatest();
      const { id } = game;
      const result = change(game);
      if (stored) {
        if (game.id !== id) keepGame(id, null);
        game.changedAt = Math.max(Date.now(), (game.changedAt ?? 0) + 1);
        const text = JSON.stringify(game);
        durable = keepGame(game.id, text);
        if (durable) lastText = text;
      }
      notify();
      return result;
    },
    /** @param {() => void} listener */
    subscribe: (listener) => listeners.push(listener),
  };
}
