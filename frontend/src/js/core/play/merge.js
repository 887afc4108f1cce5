// Applies the server's responses to the local game.
import { moveOf } from './position.js';
import { patchNotes, slotsOf } from './state.js';

/** @typedef {import('./state.js').Game} Game */

const MAX_BATCH = 2000;

/**
 * A batch that got no response is sent again unchanged, so that the server recognises it as a retry.
 * @param {Game} game
 */
export function nextBatch(game) {
  game.sent ||= Math.min(game.queue.length, MAX_BATCH);
  const moves = game.queue.slice(0, game.sent).map((write) => moveOf(game, write));
  return { version: game.version, moves, activeMillis: Math.round(game.activeMillis) };
}

/**
 * Replaces the queue with the difference between this board and the saved one. The entries come first.
 * @param {Game} game
 */
function requeue(game) {
  game.queue = game.slots.flatMap((to, slot) => (to === game.saved[slot] ? [] : [[slot, to]]));
  game.sent = 0;
}

/**
 * After the server has refused a batch, makes the next one of the entries alone. No note can then keep them back, and
 * a full grid is accepted even when the attempt's log has no room for other moves.
 * @param {Game} game
 */
export function putEntriesFirst(game) {
  requeue(game);
  game.sent = game.queue.filter(([slot]) => slot < game.givens.length).length;
}

/**
 * @param {Game} game
 * @param {{version: number, status: string, elapsedMillis: number}} receipt
 * @param {number} now
 */
export function acknowledge(game, receipt, now) {
  for (const [slot, to] of game.queue.splice(0, game.sent)) game.saved[slot] = to;
  game.sent = 0;
  recordServerState(game, receipt, now);
}

/**
 * Merges the server's board with the moves still queued here. Notes and tints merge bit by bit. Where both sides put
 * different values in one cell, the saved one stays.
 * @param {Game} game
 * @param {import('./state.js').Attempt} attempt
 * @param {number} now
 * @returns {number[]} the cells where the server's value replaced this device's
 */
export function merge(game, attempt, now) {
  /** @type {number[]} */
  const collisions = [];
  if (attempt.version !== game.version || attempt.id !== game.id) {
    const theirs = slotsOf(attempt);
    // Another attempt, or one restored from a backup, never had the moves saved here: their absence is not an erasure.
    const related = attempt.id === game.id && attempt.version > game.version;
    const base = game.saved.map((saved) => (related ? saved : 0));
    // Where the server's board matches an unacknowledged batch, the change came from this device.
    for (const [slot, to] of new Map(game.queue.slice(0, game.sent))) {
      if (slot >= game.givens.length) base[slot] ^= (base[slot] ^ to) & ~(theirs[slot] ^ to);
      else if (theirs[slot] === to) base[slot] = to;
    }
    game.slots = game.slots.map((mine, slot) => {
      if (attempt.status === 'solved' || mine === base[slot]) return theirs[slot];
      if (slot >= game.givens.length) return patchNotes(theirs[slot], base[slot], mine);
      if (theirs[slot] === base[slot] || !theirs[slot]) return mine;
      if (mine && mine !== theirs[slot]) collisions.push(slot);
      return theirs[slot];
    });
    game.saved = theirs;
    requeue(game);
  }
  const { id, ranked, assisted, hints, checks } = attempt;
  Object.assign(game, { id, ranked, assisted, hints, checks });
  game.activeMillis =
    attempt.status === 'solved' ? attempt.activeMillis : Math.max(game.activeMillis, attempt.activeMillis);
  recordServerState(game, attempt, now);
  return collisions;
}

/**
 * @param {Game} game
 * @param {{version: number, status: string, elapsedMillis: number}} answer
 * @param {number} now
 */
function recordServerState(game, { version, status, elapsedMillis }, now) {
  Object.assign(game, { version, solved: status === 'solved', elapsedMillis, heardAt: now, refusedFor: undefined });
}
