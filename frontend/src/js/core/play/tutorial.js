// The tutorial: the real grid, a fixed 4×4, and instructions that advance when the player has done each step. The page
// brings the puzzle and the first steps of a game with clues.
import { t } from '../site/messages.js';
import { part, setText } from './dom.js';
import { createGrid } from './grid.js';
import { bloom, pictureOf } from './picture.js';
import { maskOf, notesSlot, analyse, playWithClues } from './position.js';
import { loadSettings } from './settings.js';
import { blankGame } from './state.js';
import { createStore } from './store.js';

/**
 * @typedef {import('./state.js').Game} Game
 * @typedef {object} Step
 * @property {string} title
 * @property {string} text
 * @property {[number, number]} [at]
 * @property {import('../board/board.js').Highlight} [highlight]
 * @property {(game: Game) => boolean} done
 *
 * @typedef {object} GameTutorial
 * @property {number[][]} givens
 * @property {import('../games/clues.js').ClueView} clues
 * @property {(Step & {row: number, col: number, value: number})[]} moves
 */

/** @type {GameTutorial | null} */
const ofGame = JSON.parse(part('game').dataset.tutorial ?? 'null');
if (ofGame) playWithClues(await (await import('../games/clues.js')).playableClueLayer(ofGame.clues));

const GIVENS = ofGame?.givens ?? [
  [1, 2, 0, 4],
  [0, 4, 1, 0],
  [0, 0, 4, 0],
  [4, 0, 0, 1],
];

/** @type {Step[]} */
const PLAIN_STEPS = [
  {
    title: t('tutorial.row.title'),
    text: t('tutorial.row.text'),
    at: [1, 3],
    highlight: { rows: [1] },
    done: ({ slots }) => slots[2] === 3,
  },
  {
    title: t('tutorial.column.title'),
    text: t('tutorial.column.text'),
    at: [4, 3],
    highlight: { cols: [3] },
    done: ({ slots }) => slots[14] === 2,
  },
  {
    title: t('tutorial.notes.title'),
    text: t('tutorial.notes.text'),
    at: [3, 1],
    done: (game) => game.slots[notesSlot(game, 8)] === maskOf([2, 3]) || game.slots[8] === 2,
  },
];

/** @type {Step[]} */
const STEPS = [
  ...(ofGame?.moves.map(({ row, col, value, ...step }) => ({
    ...step,
    at: /** @type {[number, number]} */ ([row, col]),
    done: (/** @type {Game} */ { slots }) => slots[(row - 1) * GIVENS.length + col - 1] === value,
  })) ?? PLAIN_STEPS),
  {
    title: t('tutorial.finish.title'),
    text: ofGame ? t('tutorial.finish.game') : t('tutorial.finish.text'),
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
  const { title, text, at, highlight } = STEPS[step];
  setText(part('instruction-step'), t('tutorial.step', { step: step + 1, steps: STEPS.length }));
  setText(part('instruction-title'), title);
  setText(part('instruction-text'), text);
  grid.highlight(
    at ? { ...highlight, cells: [...(highlight?.cells ?? []), { row: at[0], col: at[1], role: 'focus' }] } : null,
  );
  if (at) grid.actions.select((at[0] - 1) * GIVENS.length + at[1] - 1);
  grid.focus();
}

// After the move has been reported, since a new step moves the cursor.
store.subscribe(() => queueMicrotask(advance));
part('game').dataset.phase = 'playing';
advance();
