// The play page's grid, for typing givens. What is typed is kept on the device, one draft for each game and order.
import { createGrid } from '../../core/play/grid.js';
import { loadSettings } from '../../core/play/settings.js';
import { blankGame, commit, restart } from '../../core/play/state.js';
import { keep, read } from '../../core/play/storage.js';
import { createStore } from '../../core/play/store.js';
import { fragmentOf, inRows, squareIn } from './address.js';

/** @typedef {Awaited<ReturnType<typeof createEditor>>} Editor */

/** Above this a symbol may take two digits, so typing one cannot move on by itself. */
const LARGEST_ONE_DIGIT_ORDER = 9;

/**
 * @param {number} order
 * @param {string} [rules] absent for a plain square
 */
export async function createEditor(order, rules) {
  const size = order ** 2;
  const draftName = rules ? `draft.${rules}.${order}` : `draft.${order}`;
  const game = { ...blankGame(0, inRows(Array(size).fill(0), order)), editing: true };
  const draft = squareIn(read(draftName) ?? '', order, rules);
  draft?.givens.flat().forEach((value, cell) => (game.slots[cell] = value));
  const store = createStore(game, { stored: false });
  const settings = { ...loadSettings(), highlights: false };
  const grid = createGrid(store, settings, {});
  const { actions, view } = grid;
  const { commands, enter } = actions;
  const givens = () => inRows(game.slots.slice(0, size), order);
  /** @type {(() => void)[]} */
  const listeners = [];
  const clueEditor = rules
    ? await (await import('./clue-editor.js')).createClueEditor(rules, order, grid, saveIfChanged)
    : undefined;
  const clueView = clueEditor?.layer.view;
  let last = '';

  function saveIfChanged() {
    const now = fragmentOf({ givens: givens(), symbols: [], clueView });
    if (last === now) return;
    keep(draftName, (last = now));
    listeners.forEach((listener) => listener());
  }

  const moveOn = () => actions.select(Math.min(view.cursor + 1, size - 1));

  // Only typed symbols come this way. The keypad leaves the cursor where it is.
  actions.enter = (value) => {
    const changed = enter(value);
    const { message } = view;
    if (order <= LARGEST_ONE_DIGIT_ORDER) moveOn();
    view.message = message;
    return changed;
  };
  // Givens have no notes, so several cells are selected only to make a clue, and Space is free for skipping a cell.
  const { select, move } = actions;
  if (!clueEditor?.selectsSeveral) {
    actions.select = (cell) => select(cell);
    actions.move = (motion) => move({ ...motion, extend: false });
  }
  commands.notes = commands.skip = moveOn;
  commands.restart = () => {
    clueEditor?.change({});
    store.update(restart);
  };
  for (const unused of ['fill', 'setCheckpoint', 'toCheckpoint']) delete commands[unused];

  if (draft?.clueView) clueEditor?.change(draft.clueView.clues);
  store.subscribe(() => {
    // Nothing is ever sent from this game.
    game.queue = [];
    saveIfChanged();
  });
  last = fragmentOf({ givens: givens(), symbols: [], clueView });
  grid.fitForTouch();

  return {
    grid,
    settings,
    givens,
    clueLayer: clueEditor?.layer,
    /** @param {import('./address.js').Square} square its givens replace those here, in one step that can be undone */
    load(square) {
      clueEditor?.change(square.clueView?.clues ?? {});
      store.update(() => commit(game, [...square.givens.flat().entries()]));
    },
    /** @param {() => void} listener */
    onChange: (listener) => listeners.push(listener),
  };
}
