// What every page does, such as installing the service worker and sending moves left over from playing offline.
import { keepGame, recoverGames, storedGames } from '../play/device.js';
import { keep, read } from '../play/storage.js';
import { cookiesWork } from './cookies.js';

/** Matches the service worker's page limit. The server still has older boards; only their undo history is lost. */
const GAMES_KEPT = 40;

const REGISTER_AGAIN_MILLIS = 5000;

// Private windows may refuse. The site then needs a connection to open, and is otherwise the same.
const register = () => navigator.serviceWorker?.register('/service-worker.js').catch(() => {});
register();
// An installation that the previous page began can fail. Registering again does nothing if it has not.
setTimeout(register, REGISTER_AGAIN_MILLIS);

// Pages kept for offline play show who is playing, and are fetched afresh when that changes.
const { viewer = '' } = document.body.dataset;
if (viewer !== (read('viewer') ?? '')) {
  keep('viewer', viewer);
  navigator.serviceWorker?.controller?.postMessage('renew');
}

// Back and Forward bring a page out of a cache, as it was before the player moved on. It is fetched afresh, unless that
// would lose what they typed or their place on a board.
let submitted = false;
addEventListener('submit', ({ defaultPrevented }) => (submitted = !defaultPrevented));
addEventListener('pageshow', ({ persisted }) => {
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  if (!persisted && (visit?.type !== 'back_forward' || visit.transferSize)) return;
  // The browser may put back what was typed only after this event.
  setTimeout(() => {
    const typed = [...document.querySelectorAll('input')].some((field) => field.value !== field.defaultValue);
    const hasWork = (typed && !submitted) || document.querySelector('.board-frame, textarea, #game');
    if (!hasWork && navigator.onLine) location.reload();
  });
});

if (!viewer && !cookiesWork()) document.getElementById('no-cookies')?.removeAttribute('hidden');

// A held key must not go on to press whichever button takes the focus next.
addEventListener('keydown', (event) => {
  if (event.repeat && ['Enter', ' '].includes(event.key) && document.activeElement?.matches('button'))
    event.preventDefault();
});

await recoverGames();
const games = storedGames();
for (const game of games.slice(GAMES_KEPT)) if (!game.queue.length) keepGame(game.id, null);

const openHere = document.getElementById('game')?.dataset.attempt;
const unsent = games.filter((game) => game.queue.length && String(game.id) !== openHere && game.refusedFor !== viewer);
if (viewer && unsent.length) (await import('../play/outbox.js')).sendQueued(unsent, viewer);
