// The tutorial: the real grid, a fixed 4×4, and instructions that advance when the player has done each step.
import { t } from '../site/messages.js';
import { part, setText } from './dom.js';
import { createGrid } from './grid.js';
import { bloom, pictureOf } from './picture.js';
import { maskOf, notesSlot, analyse } from './position.js';
import { loadSettings } from './settings.js';
import { blankGame } from './state.js';
import { createStore } from './store.js';

/** @typedef {import('./state.js').Game} Game */

const GIVENS = [
  [1, 2, 0, 4],
  [0, 4, 1, 0],
  [0, 0, 4, 0],
  [4, 0, 0, 1],
];

/** @type {{title: string, text: string, at?: [number, number], rows?: number[], cols?: number[], done: (game: Game) => boolean}[]} */
const STEPS = [
  {
    title: t('tutorial.row.title'),
    text: t('tutorial.row.text'),
    at: [1, 3],
    rows: [1],
    done: ({ slots }) => slots[2] === 3,
  },
  {
    title: t('tutorial.column.title'),
    text: t('tutorial.column.text'),
    at: [4, 3],
    cols: [3],
    done: ({ slots }) => slots[14] === 2,
  },
  {
    title: t('tutorial.notes.title'),
    text: t('tutorial.notes.text'),
    at: [3, 1],
    done: (game) => game.slots[notesSlot(game, 8)] === maskOf([2, 3]) || game.slots[8] === 2,
  },
  {
    title: t('tutorial.finish.title'),
    text: t('tutorial.finish.text'),
    done: (game) => analyse(game).complete,
  },
];

const store = createStore(blankGame(0, GIVENS), { stored: false });
const grid = createGrid(store, { ...loadSettings(), symbols: 'numbers', entry: 'cell' }, {});
let current = -1;

function advance() {
  const { game } = store;
  const step = analyse(game).complete
    ? STEPS.length
    : STEPS.findIndex(({ done }, index) => index >= current && !done(game));
  if (step === current) return;
  current = step;
  grid.view.noting = false;
  if (step === STEPS.length) {
    part('game').dataset.phase = 'solved';
    grid.highlight(null);
    const written = game.done.flat().map(([slot]) => slot);
    bloom(pictureOf(game.order, [...new Set(written.filter((slot) => slot < game.givens.length))]));
    part('result').focus({ preventScroll: true });
    return;
  }
  const { title, text, at, rows, cols } = STEPS[step];
  setText(part('instruction-step'), t('tutorial.step', { step: step + 1, steps: STEPS.length }));
  setText(part('instruction-title'), title);
  setText(part('instruction-text'), text);
  grid.highlight(at ? { rows, cols, cells: [{ row: at[0], col: at[1], role: 'focus' }] } : null);
  if (at) grid.actions.select((at[0] - 1) * GIVENS.length + at[1] - 1);
  grid.focus();
}

// After the move has been reported, since a new step moves the cursor.
store.subscribe(() => queueMicrotask(advance));
part('game').dataset.phase = 'playing';
advance();
