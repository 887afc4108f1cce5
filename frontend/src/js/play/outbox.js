// Moves made offline are sent from whichever page of the site opens next.
import { createStore } from './store.js';
import { createSync } from './sync.js';

/** These refusals are about the cookie or a proxy's set-up, not about the moves, and so may end. */
const NOT_FINAL = [401, 403];

/**
 * A queue that is refused for good stays on the device, and is tried again for another player or from its own page.
 * @param {import('./state.js').Game[]} games
 * @param {string} viewer
 */
export function sendQueued(games, viewer) {
  for (const game of games) {
    const store = createStore(game);
    createSync(store, {
      onStatus(status, failure) {
        if (status === 'refused' && failure && !NOT_FINAL.includes(failure.status)) store.update((latest) => (latest.refusedFor = viewer));
      },
    }).flush();
  }
}
