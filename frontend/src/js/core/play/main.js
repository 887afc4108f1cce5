// The play page: opens a begun attempt at once, from the device if it is there, or waits for Start.
import { cookiesWork } from '../site/cookies.js';
import { t } from '../site/messages.js';
import { call } from './api.js';
import { recoverGames } from './device.js';
import { part, setText } from './dom.js';
import { merge } from './merge.js';
import { playWithClues } from './position.js';
import { runSession } from './session.js';
import { bindSettings, loadSettings } from './settings.js';
import { blankGame } from './state.js';
import { createStore } from './store.js';

const { phase, puzzle = '', title = '', guest, attempt, givens = '', clues, rankedUntil, share } = part('game').dataset;
const about = { puzzle, title, url: location.origin + share, guest: guest === 'true', rankedUntil };
const newVisitor = !document.body.dataset.viewer;
let starting = false;

/** @param {string} reason */
function refuse(reason) {
  part('game').dataset.phase = 'start';
  setText(part('start-error'), reason);
}

/** @param {import('../games/clues.js').ClueView | null | undefined} view */
async function loadClues(view) {
  if (view) playWithClues(await (await import('../games/clues.js')).playableClueLayer(view));
}

async function start() {
  if (starting) return;
  if (newVisitor && !cookiesWork()) return refuse(t('play.start.needsCookies'));
  starting = true;
  const { ok, body } = await call(`puzzles/${puzzle}/attempt`, {});
  starting = ok;
  if (!ok) return refuse(body.detail);
  // A game in progress does not reload at midnight.
  document.querySelector('script[data-day]')?.remove();
  await loadClues(body.clueView);
  const store = createStore(blankGame(body.id, body.givens));
  store.update((game) => merge(game, body, Date.now()));
  const sync = runSession(store, about);
  // Only a second request shows that a new guest's cookie is kept and sent.
  return newVisitor ? sync.refresh() : sync.flush();
}

/** The home page's button starts the puzzle at once. A link from anywhere else must never start a player's clock. */
function startedFromHome() {
  if (location.hash !== '#start') return false;
  history.replaceState(null, '', location.pathname);
  return document.referrer.split('?')[0] === `${location.origin}/`;
}

const startsAtOnce = startedFromHome() || phase === 'loading';
if (startsAtOnce) part('game').dataset.phase = 'loading';
bindSettings(part('symbol-choice'), loadSettings(), () => {});
await recoverGames();
part('start').addEventListener('click', start);
part('start').removeAttribute('disabled');
const kept = attempt ? createStore(blankGame(Number(attempt), JSON.parse(givens))) : null;
if (kept && kept.game.version >= 0) {
  await loadClues(JSON.parse(clues ?? 'null'));
  runSession(kept, about).refresh();
} else if (startsAtOnce) start();
