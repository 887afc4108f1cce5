// The play page's grid, for typing givens. What is typed is kept on the device, one draft for each order.
import { createGrid } from '../../core/play/grid.js';
import { loadSettings } from '../../core/play/settings.js';
import { blankGame, commit, restart } from '../../core/play/state.js';
import { keep, read } from '../../core/play/storage.js';
import { createStore } from '../../core/play/store.js';
import { fragmentOf, inRows, squareIn } from './address.js';

/** @typedef {ReturnType<typeof createEditor>} Editor */

/** Above this a symbol may take two digits, so typing one cannot move on by itself. */
const LARGEST_ONE_DIGIT_ORDER = 9;

/** @param {number} order */
export function createEditor(order) {
  const size = order ** 2;
  const draftName = `draft.${order}`;
  const game = { ...blankGame(0, inRows(Array(size).fill(0), order)), editing: true };
  squareIn(read(draftName) ?? '', order)
    ?.givens.flat()
    .forEach((value, cell) => (game.slots[cell] = value));
  const store = createStore(game, { stored: false });
  const settings = { ...loadSettings(), highlights: false };
  const grid = createGrid(store, settings, {});
  const { actions, view } = grid;
  const { commands, enter } = actions;
  const givens = () => inRows(game.slots.slice(0, size), order);
  const moveOn = () => actions.select(Math.min(view.cursor + 1, size - 1));

  // Only typed symbols come this way. The keypad leaves the cursor where it is.
  actions.enter = (value) => {
    const changed = enter(value);
    const { message } = view;
    if (order <= LARGEST_ONE_DIGIT_ORDER) moveOn();
    view.message = message;
    return changed;
  };
  // Givens have no notes, so one cell is selected at a time, and Space is free for skipping a cell.
  const { select, move } = actions;
  actions.select = (cell) => select(cell);
  actions.move = (motion) => move({ ...motion, extend: false });
  commands.notes = commands.skip = moveOn;
  commands.restart = () => store.update(restart);
  for (const unused of ['fill', 'setCheckpoint', 'toCheckpoint']) delete commands[unused];

  /** @type {(() => void)[]} */
  const listeners = [];
  let last = String(givens());
  store.subscribe(() => {
    // Nothing is ever sent from this game.
    game.queue = [];
    if (last === String(givens())) return;
    last = String(givens());
    keep(draftName, fragmentOf({ givens: givens(), symbols: [] }));
    listeners.forEach((listener) => listener());
  });
  grid.fitForTouch();

  return {
    grid,
    settings,
    givens,
    /** @param {number[][]} rows replace the givens, in one step that can be undone */
    load: (rows) => store.update(() => commit(game, [...rows.flat().entries()])),
    /** @param {() => void} listener */
    onChange: (listener) => listeners.push(listener),
  };
}
