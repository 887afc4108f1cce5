// The changes that tint a board. In a tint's mask a note has its symbol's bit, and the cell has one above them all.
import { CELL_BIT, COLOURS, bit, notesSlot, tintOf, tintSlot } from './position.js';
import { commit } from './state.js';

/** @typedef {import('./state.js').Game} Game */

const ALL_COLOURS = Array.from({ length: COLOURS }, (_, index) => index + 1);

/**
 * @param {Game} game
 * @param {number} cell
 */
export const tintsAt = (game, cell) =>
  ALL_COLOURS.filter((colour) => game.slots[tintSlot(game, cell, colour)]).map((colour) =>
    tintOf(colour, game.slots[tintSlot(game, cell, colour)]),
  );

/**
 * Gives the cells a colour, or takes it away if they all have it.
 * @param {Game} game
 * @param {number[]} cells
 * @param {number} colour
 */
export function toggleCellTint(game, cells, colour) {
  const slots = cells.map((cell) => tintSlot(game, cell, colour));
  return toggleBit(game, slots, CELL_BIT, slots);
}

/**
 * Gives a note of the empty cells a colour, or takes it away if they all have it. A cell that lacks the note gains it.
 * @param {Game} game
 * @param {number[]} cells
 * @param {number} colour
 * @param {number} value
 */
export function toggleNoteTint(game, cells, colour, value) {
  const empty = cells.filter((cell) => !game.givens[cell] && !game.slots[cell]);
  const slots = empty.map((cell) => tintSlot(game, cell, colour));
  return toggleBit(game, slots, bit(value), [...empty.map((cell) => notesSlot(game, cell)), ...slots]);
}

/**
 * @param {Game} game
 * @param {number[]} cells
 */
export const clearTints = (game, cells) =>
  commit(
    game,
    cells.flatMap((cell) =>
      ALL_COLOURS.map((colour) => /** @type {[number, 0]} */ ([tintSlot(game, cell, colour), 0])),
    ),
  );

/**
 * Sets a bit in all the `needed` slots. If they have it already, it is cleared from the `tinted` ones.
 * @param {Game} game
 * @param {number[]} tinted
 * @param {number} mask
 * @param {number[]} needed
 */
function toggleBit(game, tinted, mask, needed) {
  const { slots } = game;
  return commit(
    game,
    needed.every((slot) => slots[slot] & mask)
      ? tinted.map((slot) => [slot, slots[slot] & ~mask])
      : needed.map((slot) => [slot, slots[slot] | mask]),
  );
}
