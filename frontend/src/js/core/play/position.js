// Facts derived from a board. Cells count from 0, row by row, and a set of symbols is a bit mask.

/**
 * @typedef {object} Position
 * @property {number} order
 * @property {number[]} givens
 * @property {number[]} slots all that the player has written: each cell's value, then each cell's notes, then for each
 *   colour a mask of what has that colour in each cell
 * @property {boolean} [editing] whether the entries are the givens of a new puzzle, which filling the grid does not end
 *
 * @typedef {import('../board/tints.js').Tint} Tint
 * @typedef {{row: number, col: number, value?: number, notes?: number[], tint?: Tint}} Move as the JSON routes have it
 * @typedef {[slot: number, to: number]} Write
 * @typedef {ReturnType<typeof analyse>} Analysis
 */

export const COLOURS = 4;

/** @type {import('../games/clues.js').ClueLayer | undefined} */
let clues;

/**
 * A page has one puzzle. Its clues are kept here and not in the stored game, because their words are in the page's language.
 * @param {import('../games/clues.js').ClueLayer} layer
 */
export const playWithClues = (layer) => (clues = layer);

/** Undefined for a plain square. */
export const cluesInPlay = () => clues;

/**
 * The cells that share a box with this one, and the cell itself.
 * @param {number} cell
 */
export const boxMates = (cell) => clues?.view.houses.filter((house) => house.includes(cell)).flat() ?? [];

/** In a tint's mask, the cell itself. The bits below it are the notes of the largest order. */
export const CELL_BIT = 1 << 30;

/** @param {number} value */
export const bit = (value) => (value ? 1 << (value - 1) : 0);

/** @param {number[]} values */
export const maskOf = (values) => values.reduce((mask, value) => mask | bit(value), 0);

/** @param {number} mask */
export function symbolsIn(mask) {
  const values = [];
  for (let value = 1; mask; value++, mask >>>= 1) if (mask & 1) values.push(value);
  return values;
}

/**
 * @param {Position} position
 * @param {number} cell
 */
export const notesSlot = (position, cell) => position.givens.length + cell;

/**
 * @param {{order: number}} position
 * @param {number} cell
 * @param {number} colour
 */
export const tintSlot = ({ order }, cell, colour) => (1 + colour) * order ** 2 + cell;

/** @type {(colour: number, mask: number) => Tint} */
export const tintOf = (colour, mask) => ({ colour, cell: mask >= CELL_BIT, notes: symbolsIn(mask & ~CELL_BIT) });

/**
 * @param {{order: number}} position
 * @param {number} cell
 */
export const placeOf = ({ order }, cell) => [Math.floor(cell / order), cell % order];

/** @param {Position} position */
export function analyse(position) {
  const { order, givens, slots } = position;
  const values = givens.map((given, cell) => given || slots[cell]);
  /** @param {number} initial */
  const perLine = (initial) => /** @type {number[]} */ (Array(order).fill(initial));
  const [rowMissing, colMissing] = [perLine(2 ** order - 1), perLine(2 ** order - 1)];
  const [rowRepeats, colRepeats] = [perLine(0), perLine(0)];
  values.forEach((value, cell) => {
    if (!value) return;
    const [row, col] = placeOf(position, cell);
    rowRepeats[row] |= bit(value) & ~rowMissing[row];
    colRepeats[col] |= bit(value) & ~colMissing[col];
    rowMissing[row] &= ~bit(value);
    colMissing[col] &= ~bit(value);
  });
  const conflicts = new Set(
    [...values.keys()].filter(
      (cell) => bit(values[cell]) & (rowRepeats[Math.floor(cell / order)] | colRepeats[cell % order]),
    ),
  );
  const inBoxes = values.map(() => 0);
  for (const house of clues?.view.houses ?? [])
    for (const cell of house)
      for (const other of house) {
        inBoxes[cell] |= bit(values[other]);
        if (other !== cell && values[cell] && values[other] === values[cell]) conflicts.add(cell);
      }
  const broken = new Set(clues?.broken(values, order));
  broken.forEach((cell) => conflicts.add(cell));
  /** @type {(missing: number[], value: number) => number} */
  const lacking = (missing, value) => missing.filter((mask) => mask & bit(value)).length;
  // Counts the lines that lack the symbol, so that entering a duplicate does not lower the count.
  const remaining = rowMissing.map((_, index) =>
    Math.max(lacking(rowMissing, index + 1), lacking(colMissing, index + 1)),
  );
  const full = values.every(Boolean);
  return {
    values,
    conflicts,
    /** Those of the conflicts that are in a broken cage or sign. */
    broken,
    remaining,
    /** The symbols that have duplicates. */
    repeated: [...rowRepeats, ...colRepeats].reduce((all, mask) => all | mask),
    rowMissing,
    colMissing,
    full,
    complete: full && !conflicts.size && !position.editing,
    /** @param {number} cell */
    candidates: (cell) => rowMissing[Math.floor(cell / order)] & colMissing[cell % order] & ~inBoxes[cell],
  };
}

/**
 * Auto-clean hides notes and never deletes them, so that taking an entry back brings them back.
 * @param {Position} position
 * @param {Analysis} board
 * @param {number} cell
 * @param {boolean} autoClean
 */
export const visibleNotes = (position, board, cell, autoClean) =>
  position.slots[notesSlot(position, cell)] & (autoClean ? board.candidates(cell) : -1);

/**
 * @param {Position} position
 * @param {Write} write
 * @returns {Move}
 */
export function moveOf(position, [slot, to]) {
  const size = position.givens.length;
  const [row, col] = placeOf(position, slot % size);
  const layer = Math.floor(slot / size);
  const change = layer > 1 ? { tint: tintOf(layer - 1, to) } : layer ? { notes: symbolsIn(to) } : { value: to };
  return { row: row + 1, col: col + 1, ...change };
}

/**
 * @param {Position} position
 * @param {Move} move
 */
export function writesOf(position, { row, col, value, notes, tint }) {
  const cell = (row - 1) * position.order + col - 1;
  /** @type {Write[]} */
  const writes = typeof value === 'number' ? [[cell, value]] : [];
  if (notes) writes.push([notesSlot(position, cell), maskOf(notes)]);
  if (tint) writes.push([tintSlot(position, cell, tint.colour), maskOf(tint.notes) | (tint.cell ? CELL_BIT : 0)]);
  return writes;
}
