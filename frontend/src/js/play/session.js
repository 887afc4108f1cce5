// A game in progress: the grid joined to the server, the timer, help and the result.
import { dialog, part, setText } from './dom.js';
import { createGrid } from './grid.js';
import { createHelp } from './help.js';
import { survey } from './position.js';
import { share, showResult } from './result.js';
import { cellName, counted } from './sentences.js';
import { bindSettings, loadSettings } from './settings.js';
import { createSync } from './sync.js';
import { createTimer } from './timer.js';

const SEND_DELAY_MILLIS = 30;
const STATUS_LABELS = { saved: 'Saved', saving: 'Saving', offline: 'Offline', refused: 'Not saved' };

/**
 * @param {import('./store.js').Store} store
 * @param {{puzzle: string, title: string, url: string, guest: boolean}} about
 */
export function runSession(store, about) {
  const root = part('game');
  const settings = loadSettings();
  const timer = createTimer(store, settings);
  const grid = createGrid(store, settings, { onMove, onPick: () => help.makeWay() });
  const sync = createSync(store, {
    onStatus,
    onCollision: (cells) =>
      grid.actions.say(
        `Merged with another device. Its entry stays at ${cellName(store.game, cells[0])}${cells.length > 1 ? ` and in ${counted(cells.length - 1, 'other cell')}` : ''}.`,
      ),
    beforeSend: timer.bank,
    // Only a guest's attempt can be merged away. An account's moves must never go to whoever signs in next.
    resumePath: about.guest ? `puzzles/${about.puzzle}/attempt` : undefined,
  });
  const help = createHelp(store, sync, grid, settings);
  /** @type {import('./sync.js').SyncStatus} */
  let status = 'saved';

  function onMove() {
    if (status === 'offline') explainOffline();
    else if (status === 'saved' && store.game.queue.length) onStatus('saving', '');
    // The move is on the device already, so painting it comes first, unless the ranked clock is waiting for it.
    setTimeout(sync.nudge, survey(store.game).complete ? 0 : SEND_DELAY_MILLIS);
  }

  /** @param {boolean} [always] also when nothing is at stake */
  function explainOffline(always = false) {
    // After the move's own report, which this is to replace.
    queueMicrotask(() => {
      if (store.game.solved) return;
      if (!store.durable) grid.actions.say('Offline, and this device cannot store your moves. Keep this tab open.');
      else if (survey(store.game).complete) grid.actions.say('Complete! The solve counts from the moment you are back online.');
      else if (always) grid.actions.say('Offline. Play on: your moves are kept on this device and sent later.');
    });
  }

  /**
   * @param {import('./sync.js').SyncStatus} next
   * @param {string} detail
   */
  function onStatus(next, detail) {
    if (next === status) return;
    if (next === 'offline') explainOffline(true);
    else if (next === 'refused') grid.actions.say(`Not saved. ${detail} Reload the page to go on.`);
    else if (status === 'offline' && !store.game.solved && !grid.view.message.startsWith('Merged')) grid.actions.say('Back online.');
    status = next;
    part('sync').dataset.status = next;
    setText(part('sync'), STATUS_LABELS[next]);
  }

  function showPhase() {
    const { solved, paused } = store.game;
    const [before, phase] = [root.dataset.phase, solved ? 'solved' : paused ? 'paused' : 'playing'];
    if (phase === before) return;
    root.dataset.phase = phase;
    if (solved) {
      grid.actions.commands.dismiss();
      showResult(store, about);
      if (before === 'playing') {
        grid.celebrate();
        part('result').focus({ preventScroll: true });
      }
    } else if (paused) part('resume').focus();
    else {
      if (before !== 'paused') grid.fitForTouch();
      grid.focus();
    }
  }

  Object.assign(grid.actions.commands, {
    pause: () => store.update((game) => (game.paused = !game.paused && !game.solved)),
    more: () => dialog('more').showModal(),
    shortcuts: () => dialog('shortcuts').showModal(),
    shareLink: async () => grid.actions.say(`${await share(about.url)} ${about.url}`),
    print: () => print(),
  });
  bindSettings(part('more'), settings, () => {
    grid.view.armed = null;
    grid.redraw();
  });
  store.subscribe(showPhase);
  showPhase();

  addEventListener('online', sync.refresh);
  addEventListener('offline', () => onStatus('offline', ''));
  addEventListener('focus', sync.refresh);
  document.addEventListener('visibilitychange', () => (document.hidden ? sync.flush() : sync.refresh()));
  // Once begun, the page names its attempt, and that is the copy to keep for playing offline.
  navigator.serviceWorker?.ready.then(({ active }) => active?.postMessage(location.pathname));
  return sync;
}
