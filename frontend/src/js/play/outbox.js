// Moves made offline are sent from whichever page of the site opens next.
import { createStore } from './store.js';
import { createSync } from './sync.js';

/** @param {import('./state.js').Game[]} games */
export function sendQueued(games) {
  for (const game of games) createSync(createStore(game)).flush();
}
