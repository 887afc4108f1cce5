// Moves made offline are sent from whichever page of the site opens next.
import { createStore } from './store.js';
import { createSync } from './sync.js';

/** These statuses concern the cookie or a proxy's set-up, not the moves, so a later try may succeed. */
const TEMPORARY_REFUSALS = [401, 403];

/**
 * A permanently refused queue stays on the device. It is retried when the player changes, or from its own page.
 * @param {import('./state.js').Game[]} games
 * @param {string} viewer
 */
export function sendQueued(games, viewer) {
  for (const game of games) {
    const store = createStore(game);
    createSync(store, {
      onStatus(status, failure) {
        if (status === 'refused' && failure && !TEMPORARY_REFUSALS.includes(failure.status))
          store.update((latest) => (latest.refusedFor = viewer));
      },
    }).flush();
  }
}
