// On every page: installs the service worker, sends moves left over from playing offline, and tidies the device.
import { gameName, keep, read, storedGames } from '../play/storage.js';

/** As many as the service worker keeps pages. The server has every older board; only its undo history goes. */
const GAMES_KEPT = 40;

navigator.serviceWorker?.register('/service-worker.js').catch(() => {
  // Private windows may refuse. The site then needs a connection to open, and is otherwise the same.
});

// Pages kept for offline play show who is playing, and are fetched afresh when that changes.
const { viewer = '' } = document.body.dataset;
if (viewer !== (read('viewer') ?? '')) {
  keep('viewer', viewer);
  navigator.serviceWorker?.controller?.postMessage('renew');
}

// A browser may bring the home page back from memory, as it was before a puzzle was played.
addEventListener('pageshow', ({ persisted }) => persisted && location.pathname === '/' && location.reload());

const games = storedGames();
for (const game of games.slice(GAMES_KEPT)) if (!game.queue.length) keep(gameName(game.id), null);

const openHere = document.getElementById('game')?.dataset.attempt;
const unsent = games.filter((game) => game.queue.length && String(game.id) !== openHere);
if (unsent.length) import('../play/outbox.js').then(({ sendQueued }) => sendQueued(unsent));
