// The timer and the pause screen. A ranked game or a race shows the server's time; any other, the time spent playing.
import { t } from '../site/messages.js';
import { createStopwatch, elapsedMillis, formatTime } from './clock.js';
import { part, setText } from './dom.js';

const TICK_MILLIS = 250;

/**
 * @param {import('./store.js').Store} store
 * @param {import('./settings.js').Settings} settings
 */
export function createTimer(store, settings) {
  const stopwatch = createStopwatch(Date.now());
  const { racing } = part('game').dataset;

  function tick() {
    const { game } = store;
    const now = Date.now();
    const pendingMillis = stopwatch.read(now, !game.paused && !game.solved && !document.hidden);
    const active = formatTime(game.activeMillis + (game.solved ? 0 : pendingMillis));
    const elapsed = formatTime(elapsedMillis(game, now));
    setText(part('timer'), !settings.timer ? '' : game.ranked || racing ? elapsed : active);
    if (!game.paused) return;
    const lines = [racing ? t('race.pause', { time: elapsed }) : t('play.pause.activeTime', { time: active })];
    if (game.ranked) lines.push(t('play.pause.rankedTime', { time: elapsed }));
    setText(part('pause-times'), lines.join('\n'));
  }

  /** @param {import('./state.js').Game} game */
  function addActiveTime(game) {
    tick();
    stopwatch.addActiveTime(game);
  }

  setInterval(tick, TICK_MILLIS);
  store.subscribe(tick);
  document.addEventListener('visibilitychange', () => store.update(addActiveTime));
  tick();
  return { addActiveTime };
}
