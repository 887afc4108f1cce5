// A game and the moves that change it. It is plain data, so that all of it survives a reload.
import { COLOURS, bit, maskOf, notesSlot, analyse, visibleNotes, writesOf } from './position.js';

/**
 * @typedef {import('./position.js').Write} Write
 * @typedef {[slot: number, from: number, to: number][]} Step what one undo takes back
 *
 * @typedef {object} Attempt as the server has it
 * @property {number} id
 * @property {number} version
 * @property {string} status
 * @property {number[][]} givens
 * @property {number[][]} entries
 * @property {number[][][]} notes
 * @property {import('./position.js').Move[]} [tints]
 * @property {number} elapsedMillis
 * @property {number} activeMillis
 * @property {boolean} ranked
 * @property {boolean} assisted
 * @property {number} hints
 * @property {number} checks
 *
 * @typedef {ReturnType<typeof blankGame>} Game
 */

const MAX_UNDO_STEPS = 1000;

/**
 * Fills up slots with zeros, to their full number.
 * @param {number[]} slots
 * @param {number} order
 */
const padded = (slots, order) => Array.from({ length: (2 + COLOURS) * order ** 2 }, (_, slot) => slots[slot] ?? 0);

/**
 * @param {number} id
 * @param {number[][]} givens
 */
export function blankGame(id, givens) {
  const slots = padded([], givens.length);
  return {
    id,
    order: givens.length,
    givens: givens.flat(),
    slots,
    /** The slots as the server had them at `version`. */
    saved: [...slots],
    version: -1,
    /** Writes that the server has not confirmed, oldest first. The first `sent` of them may have reached it. */
    queue: /** @type {Write[]} */ ([]),
    sent: 0,
    done: /** @type {Step[]} */ ([]),
    undone: /** @type {Step[]} */ ([]),
    checkpoint: /** @type {number[] | null} */ (null),
    paused: false,
    solved: false,
    ranked: false,
    assisted: false,
    hints: 0,
    checks: 0,
    /** The server's time for the attempt, and this device's clock when that time was received. */
    elapsedMillis: 0,
    heardAt: 0,
    activeMillis: 0,
    /** A counter that only increases, to tell which of two copies is newer. Games stored by the first release lack it. */
    changedAt: /** @type {number | undefined} */ (0),
    /** The player for whom the server permanently refused the queue. */
    refusedFor: /** @type {string | undefined} */ (undefined),
  };
}

/**
 * A game that the first release stored has no slots for tints.
 * @param {Game} game
 */
export function upgraded(game) {
  for (const key of /** @type {const} */ (['slots', 'saved', 'checkpoint']))
    game[key] &&= padded(game[key], game.order);
  return game;
}

/** @param {Attempt} attempt */
export function slotsOf({ givens, entries, notes, tints = [] }) {
  const order = givens.length;
  const slots = padded([...entries.flat(), ...notes.flat().map(maskOf)], order);
  for (const move of tints) for (const [slot, to] of writesOf({ order, givens: [], slots }, move)) slots[slot] = to;
  return slots;
}

/** @param {Game} game */
export const hasTints = ({ slots, givens }) => slots.findLastIndex(Boolean) >= 2 * givens.length;

/**
 * Applies a change to a set of notes or tints that may have changed in other ways since.
 * @param {number} notes
 * @param {number} from
 * @param {number} to
 */
export const patchNotes = (notes, from, to) => (notes | (to & ~from)) & ~(from & ~to);

/**
 * @param {Game} game
 * @param {Write[]} writes
 */
function write(game, writes) {
  /** @type {Step} */
  const step = [];
  const size = game.givens.length;
  for (const [slot, to] of writes) {
    // A given takes tints, and nothing else.
    if (game.slots[slot] === to || (slot < 2 * size && game.givens[slot % size])) continue;
    step.push([slot, game.slots[slot], to]);
    game.slots[slot] = to;
    game.queue.push([slot, to]);
  }
  return step;
}

/**
 * Makes one undoable step, and says whether it changed anything.
 * @param {Game} game
 * @param {Write[]} writes
 */
export function commit(game, writes) {
  const step = write(game, writes);
  if (!step.length) return false;
  game.done = [...game.done.slice(1 - MAX_UNDO_STEPS), step];
  game.undone = [];
  return true;
}

/**
 * Reverses the last step of one history list, and pushes it on the other. Values since replaced by another device stay.
 * @param {Game} game
 * @param {Step[]} source
 * @param {Step[]} target
 * @returns {number | undefined} a cell that the step touched
 */
function reverse(game, source, target) {
  const step = source.pop();
  if (!step) return undefined;
  const size = game.givens.length;
  const reversed = [...step].reverse().flatMap(([slot, from, to]) => {
    const now = game.slots[slot];
    return write(game, [[slot, slot >= size ? patchNotes(now, to, from) : now === to ? from : now]]);
  });
  if (reversed.length) target.push(reversed);
  return step[0][0] % size;
}

/** @param {Game} game */
export const undo = (game) => reverse(game, game.done, game.undone);

/** @param {Game} game */
export const redo = (game) => reverse(game, game.undone, game.done);

/**
 * Adds a note to the empty cells, or removes it if they all have it.
 * @param {Game} game
 * @param {number[]} cells
 * @param {number} value
 */
export function toggleNote(game, cells, value) {
  const slots = cells.filter((cell) => !game.givens[cell] && !game.slots[cell]).map((cell) => notesSlot(game, cell));
  const everywhere = slots.every((slot) => game.slots[slot] & bit(value));
  return commit(
    game,
    slots.map((slot) => [slot, everywhere ? game.slots[slot] & ~bit(value) : game.slots[slot] | bit(value)]),
  );
}

/**
 * Erases the cells' values or, if they have none, their notes.
 * @param {Game} game
 * @param {number[]} cells
 */
export function erase(game, cells) {
  const hasValue = cells.some((cell) => game.slots[cell]);
  return commit(
    game,
    cells.map((cell) => [hasValue ? cell : notesSlot(game, cell), 0]),
  );
}

/**
 * Writes the candidates as notes in each cell that shows no notes. With auto-clean they are worked out from the givens alone
 * and the rest are hidden, so that a wrong entry made earlier removes no note.
 * @param {Game} game
 * @param {boolean} autoClean
 */
export function fillNotes(game, autoClean) {
  const board = analyse(game);
  const { candidates } = autoClean ? analyse({ ...game, slots: [] }) : board;
  const withoutNotes = [...game.givens.keys()].filter((cell) =>
    board.values[cell] ? autoClean && !game.slots[notesSlot(game, cell)] : !visibleNotes(game, board, cell, autoClean),
  );
  return commit(
    game,
    withoutNotes.map((cell) => [notesSlot(game, cell), candidates(cell)]),
  );
}

/** @param {Game} game */
export function restart(game) {
  game.checkpoint = null;
  return commit(
    game,
    game.slots.map((_, slot) => [slot, 0]),
  );
}

/** @param {Game} game */
export const returnToCheckpoint = (game) =>
  commit(
    game,
    (game.checkpoint ?? []).map((to, slot) => [slot, to]),
  );
