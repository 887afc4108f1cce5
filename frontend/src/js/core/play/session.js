// A game in progress: connects the grid to the server, the timer, help and the result.
import { t } from '../site/messages.js';
import { part, sheetOpener } from './dom.js';
import { createGrid } from './grid.js';
import { createHelp } from './help.js';
import { analyse } from './position.js';
import { share, showResult } from './result.js';
import { cellName } from './sentences.js';
import { bindSettings, loadSettings } from './settings.js';
import { hasTints } from './state.js';
import { createStatus } from './status.js';
import { createSync } from './sync.js';
import { createTimer } from './timer.js';

const SEND_DELAY_MILLIS = 30;

/** The longest delay that setTimeout can take. */
const LONGEST_DELAY_MILLIS = 2 ** 31 - 1;

/**
 * @param {import('./store.js').Store} store
 * @param {{puzzle: string, title: string, url: string, guest: boolean, rankedUntil?: string}} about
 */
export function runSession(store, about) {
  const root = part('game');
  const settings = loadSettings();
  const timer = createTimer(store, settings);
  const grid = createGrid(store, settings, { onMove, onPick: () => help.makeWay() });
  const status = createStatus(store, grid, Boolean(about.rankedUntil));
  const sync = createSync(store, {
    onStatus: status.show,
    onCollision: (cells) =>
      status.announce(t('play.sync.merged', { cell: cellName(store.game, cells[0]), others: cells.length - 1 })),
    beforeSend: timer.addActiveTime,
    // Only a guest's attempt can be merged into another. An account's moves must never go to whoever signs in next.
    resumePath: about.guest ? `puzzles/${about.puzzle}/attempt` : undefined,
  });
  const help = createHelp(store, sync, grid, settings);

  function onMove() {
    status.afterMove();
    // The move is on the device already, so painting it comes first, unless the ranked clock is waiting for it.
    setTimeout(sync.flushUnlessRetrying, analyse(store.game).complete ? 0 : SEND_DELAY_MILLIS);
  }

  function showPhase() {
    const { solved, paused } = store.game;
    const [before, phase] = [root.dataset.phase, solved ? 'solved' : paused ? 'paused' : 'playing'];
    if (phase === before) return;
    root.dataset.phase = phase;
    if (solved) {
      grid.actions.commands.dismiss();
      showResult(store, about);
      if (before === 'playing') part('result').focus({ preventScroll: true });
    } else if (paused) part('resume').focus();
    else {
      if (before !== 'paused') grid.fitForTouch();
      grid.focus();
    }
  }

  /** @type {Promise<unknown> | undefined} */
  let palette;
  const loadPalette = () =>
    (palette ??= import('./palette.js').then(({ attachPalette }) => attachPalette(store, grid, settings)));
  const showTints = () => hasTints(store.game) && loadPalette().catch(() => {});

  // The palette replaces these commands with its own.
  for (const command of ['colour', 'nextColour', 'colourCell'])
    grid.actions.commands[command] = async () => {
      // A note typed meanwhile is meant to have a tint, and must not become a plain one.
      grid.view.enterInstead = () => false;
      try {
        await loadPalette().finally(() => (grid.view.enterInstead = null));
        grid.actions.commands[command]();
      } catch {
        grid.actions.say(t('colours.notLoaded'));
      }
    };
  store.subscribe(showTints);
  showTints();

  Object.assign(grid.actions.commands, {
    pause: () => store.update((game) => (game.paused = !game.paused && !game.solved)),
    more: sheetOpener('more'),
    shortcuts: sheetOpener('shortcuts'),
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
  addEventListener('offline', () => status.show('offline'));
  addEventListener('focus', sync.refresh);
  document.addEventListener('visibilitychange', () => (document.hidden ? sync.flush() : sync.refresh()));
  const rankedFor = Date.parse(about.rankedUntil ?? '') - Date.now();
  if (rankedFor > 0 && rankedFor < LONGEST_DELAY_MILLIS) setTimeout(sync.refresh, rankedFor);
  // Once begun, the page names its attempt, and that is the copy to keep for playing offline.
  const workers = navigator.serviceWorker;
  const keepPage = () => workers?.getRegistration().then((found) => found?.active?.postMessage(location.pathname));
  keepPage();
  workers?.addEventListener('controllerchange', keepPage);
  return sync;
}
