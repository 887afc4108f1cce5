import { COLOUR_NAMES } from '../../core/board/tints.js';
import { t } from '../../core/site/messages.js';

/**
 * @typedef {import('../../core/play/position.js').Move} Move
 * @typedef {{millis: number, moves: Move[]}} Batch
 * @typedef {Move & {millis: number}} Step
 */

/** However long the player thought, and at any speed, a viewer waits between these bounds for the next move. */
const SHORTEST_WAIT = 60;
const LONGEST_WAIT = 8000;

/**
 * The server knows only when each batch arrived, so its moves are spread evenly over the time since the one before.
 * @param {Batch[]} batches
 * @returns {Step[]}
 */
export function stepsOf(batches) {
  let since = 0;
  return batches.flatMap(({ millis, moves }) => {
    const from = since;
    since = Math.max(since, millis);
    return moves.map((move, index) => ({ ...move, millis: from + ((since - from) * (index + 1)) / moves.length }));
  });
}

/**
 * The player's layers after the first `count` steps. Tints are listed by cell, counted from 0.
 * @param {number} order
 * @param {Step[]} steps
 * @param {number} count
 */
export function boardAfter(order, steps, count) {
  const entries = Array.from({ length: order }, () => Array.from({ length: order }, () => 0));
  const notes = entries.map((row) => row.map(() => /** @type {number[]} */ ([])));
  const tints = entries.flat().map(() => /** @type {import('../../core/board/tints.js').Tint[]} */ ([]));
  for (const step of steps.slice(0, count)) {
    if (step.tint) tints[(step.row - 1) * order + step.col - 1][step.tint.colour - 1] = step.tint;
    if (step.value !== undefined) entries[step.row - 1][step.col - 1] = step.value;
    if (step.notes !== undefined) notes[step.row - 1][step.col - 1] = step.notes;
  }
  return { entries, notes, tints: tints.map((ofCell) => ofCell.filter(Boolean)) };
}

/**
 * How long to show the board after `count` steps, in milliseconds.
 * @param {Step[]} steps
 * @param {number} count
 * @param {number} speed
 */
export function waitAfter(steps, count, speed) {
  const pause = steps[count].millis - (steps[count - 1]?.millis ?? 0);
  return Math.max(SHORTEST_WAIT, Math.min(pause, LONGEST_WAIT) / speed);
}

/** @param {Move} move */
export function describe({ row, col, value, notes = [], tint }) {
  const cell = t('board.cell', { row, col });
  if (value !== undefined)
    return value ? t('replay.move.placed', { symbol: value, cell }) : t('replay.move.erased', { cell });
  if (tint) return t('replay.move.coloured', { colour: COLOUR_NAMES[tint.colour - 1], cell });
  return notes.length
    ? t('replay.move.noted', { notes: notes.join(' '), cell })
    : t('replay.move.clearedNotes', { cell });
}
