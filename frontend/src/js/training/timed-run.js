// What sprints and mock tests share: the clock on the page, and the guard against a double tap.
import { formatTime } from '../core/play/clock.js';
import { part, setText } from '../core/play/dom.js';
import { t } from '../core/site/messages.js';
import { say } from './question-grid.js';

const TICK_MILLIS = 100;
const WARNING_SECONDS = [60, 30, 10];

/** The same symbol again within this time is a double tap, and not an answer to the next question. */
const DOUBLE_TAP_MILLIS = 300;

let warnedAt = Infinity;

/** When the server's first byte of this page arrived, on the clock of performance.now(). */
export function pageReceivedAt() {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  return navigation?.responseStart ?? performance.now();
}

/**
 * Shows the time left until it runs out, and announces a few moments on the way to screen readers.
 * @param {() => number} deadline on the clock of performance.now(); the server may move it
 * @param {() => void} onTimeUp
 */
export function runCountdown(deadline, onTimeUp) {
  const seconds = Math.max(0, Math.ceil((deadline() - performance.now()) / 1000));
  setText(part('clock'), formatTime(seconds * 1000));
  part('clock').classList.toggle('running-out', seconds <= 10);
  const warning = WARNING_SECONDS.findLast((limit) => seconds <= limit) ?? Infinity;
  if (warning < warnedAt) say(part('time-warning'), t('sprint.timeLeft', { seconds }));
  warnedAt = warning;
  if (seconds) setTimeout(runCountdown, TICK_MILLIS, deadline, onTimeUp);
  else onTimeUp();
}

/** @returns {(value: number) => boolean} says whether that symbol repeats the last one too quickly to be meant */
export function createDoubleTapGuard() {
  let last = { value: 0, at: 0 };
  return (value) => {
    const doubled = value === last.value && performance.now() - last.at < DOUBLE_TAP_MILLIS;
    if (!doubled) last = { value, at: performance.now() };
    return doubled;
  };
}
