// Times hints and practice puzzles over HTTP, one request at a time. Give it the address of your own site, started with
// QUASIGRID_RATE_LIMITS=off and left for five minutes to fill its stock. The first runs also warm up its JVM.
import { Client } from '../support/client.js';
import { percentiles } from '../support/percentiles.js';

const LEVELS = ['easy', 'medium', 'hard', 'expert'];
const DRILLS = ['naked-triple', 'hidden-triple', 'swordfish', 'naked-quad', 'hidden-quad', 'jellyfish'];
const [url = 'http://127.0.0.1:8080', only] = process.argv.slice(2);
const client = new Client(url);
/** @type {Record<string, number[]>} */
const times = {};

/**
 * @param {(answer: any) => string} groupOf
 * @param {string} path
 * @param {object} body
 */
async function timed(groupOf, path, body) {
  const start = performance.now();
  const answer = await client.json(path, body);
  (times[groupOf(answer)] ??= []).push(performance.now() - start);
  return answer;
}

/**
 * Plays by hints alone, and after about one move in eight writes a random symbol into a random hole.
 * @param {string} group
 * @param {{kind: string, order: number}} choice
 */
async function playByHints(group, choice) {
  const { id: puzzle } = await client.json('/api/practice', { ...choice, difficulty: 'expert' });
  const attempt = await client.start(puzzle);
  /** @type {number[][]} */
  const givens = attempt.givens;
  const holes = givens.flatMap((row, r) => row.flatMap((given, c) => (given ? [] : [{ row: r + 1, col: c + 1 }])));
  const below = (/** @type {number} */ limit) => Math.floor(Math.random() * limit);
  for (let state = attempt; state.status !== 'solved';) {
    const { moves } = await timed(() => group, `/api/attempts/${attempt.id}/hint`, { stage: 3 });
    if (below(8) === 0) moves.push({ ...holes[below(holes.length)], value: 1 + below(choice.order) });
    state = await timed(() => 'saving a move, for comparison', `/api/attempts/${attempt.id}/moves`, {
      version: state.version,
      moves,
    });
  }
}

async function timeHints() {
  for (let round = 0; round < 8; round++) {
    for (const kind of ['logic', 'open']) {
      for (const order of [10, 12]) await playByHints(`hint, ${kind}`, { kind, order });
    }
  }
}

async function timePractice() {
  const groupOf = (/** @type {{order: number}} */ { order }) => `practice, order ${order <= 12 ? 'up to' : 'above'} 12`;
  for (const technique of DRILLS) await timed(groupOf, '/api/practice', { technique });
  for (const [kind, smallest, largest] of /** @type {const} */ ([
    ['logic', 4, 16],
    ['open', 8, 30],
  ])) {
    for (let order = smallest; order <= largest; order++) {
      const levels = order === 4 ? ['easy'] : order === 5 ? ['easy', 'expert'] : LEVELS;
      for (const difficulty of levels) {
        for (let repeat = order <= 12 ? 10 : 2; repeat > 0; repeat--)
          await timed(groupOf, '/api/practice', { kind, order, difficulty });
      }
    }
  }
}

// Hints go first, so that restocking does not run beside them.
if (only !== 'practice') await timeHints();
if (only !== 'hints') await timePractice();
console.table(Object.fromEntries(Object.entries(times).map(([group, millis]) => [group, percentiles(millis)])));
