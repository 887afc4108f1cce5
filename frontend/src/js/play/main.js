// The play page: opens a begun attempt at once, from the device if it is there, or waits for Start.
import { call } from './api.js';
import { part, setText } from './dom.js';
import { merge } from './merge.js';
import { runSession } from './session.js';
import { blankGame } from './state.js';
import { createStore } from './store.js';

const { phase, puzzle = '', title = '', guest, attempt, givens = '' } = part('game').dataset;
const about = { puzzle, title, url: `${location.origin}/play/${puzzle}`, guest: guest === 'true' };
let starting = false;

async function start() {
  if (starting) return;
  starting = true;
  const { ok, body } = await call(`puzzles/${puzzle}/attempt`, {});
  if (!ok) {
    starting = false;
    part('game').dataset.phase = 'start';
    setText(part('start-error'), body.detail);
    return;
  }
  const store = createStore(blankGame(body.id, body.givens));
  store.update((game) => merge(game, body, Date.now()));
  runSession(store, about).flush();
}

part('start').addEventListener('click', start);
part('start').removeAttribute('disabled');
const kept = attempt ? createStore(blankGame(Number(attempt), JSON.parse(givens))) : null;
if (kept && kept.game.version >= 0) runSession(kept, about).refresh();
else if (phase === 'loading') start();
