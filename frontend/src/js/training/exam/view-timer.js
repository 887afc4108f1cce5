import { createStopwatch } from '../../core/play/clock.js';

/** The stopwatch takes a longer gap between two readings for a sleeping device, so it is read more often than that. */
const READ_EVERY_MILLIS = 1000;

/** Measures how long a question is on view. Time in a hidden tab does not count. */
export function createViewTimer() {
  const stopwatch = createStopwatch(performance.now());
  const total = () => Math.round(stopwatch.read(performance.now(), !document.hidden));
  let taken = total();
  setInterval(total, READ_EVERY_MILLIS);
  document.addEventListener('visibilitychange', total);
  return {
    /** The time since it was last taken. */
    peek: () => total() - taken,
    /** The same, and starts afresh. */
    take() {
      const before = taken;
      taken = total();
      return taken - before;
    },
  };
}
