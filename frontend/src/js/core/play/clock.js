// Times are differences between readings of a clock, never counts of ticks, which a background tab misses.

/** @typedef {import('./state.js').Game} Game */

/** A longer gap between readings means that the device slept. */
const LONGEST_ACTIVE_GAP = 5000;

/** @param {number} millis */
export function formatTime(millis) {
  const seconds = Math.floor(millis / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  /** @param {number} part */
  const padded = (part) => String(part).padStart(2, '0');
  return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
}

/**
 * The server's clock since the start. Once solved, it is the server's figure and nothing else.
 * @param {Game} game
 * @param {number} now
 */
export const elapsedMillis = (game, now) => game.elapsedMillis + (game.solved ? 0 : Math.max(0, now - game.heardAt));

/**
 * Measures the time for which the board is in view.
 * @param {number} readAt
 */
export function createStopwatch(readAt) {
  let running = false;
  let pendingMillis = 0;
  return {
    /**
     * @param {number} now
     * @param {boolean} runOn whether the stopwatch runs after this reading
     * @returns {number} the time not yet added to the game
     */
    read(now, runOn) {
      if (running) pendingMillis += Math.min(Math.max(0, now - readAt), LONGEST_ACTIVE_GAP);
      readAt = now;
      running = runOn;
      return pendingMillis;
    },
    /** @param {Game} game */
    addActiveTime(game) {
      if (!game.solved) game.activeMillis += pendingMillis;
      pendingMillis = 0;
    },
  };
}
