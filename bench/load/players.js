// node bench/load/players.js [--players 2500] [--arrival 60] [--seconds 300] [--busy]
// Players who open the site, start a daily, move every 2 s, take hints, finish and read the leaderboard.
// With --busy a pack is generating and the solver page is in use throughout. Needs a build (./run --help).
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { generate, until } from '../packs/packs.js';
import { Client } from '../support/client.js';
import { requireTargets } from '../support/targets.js';
import { errorsOf, latencyTable, MOVE_P99_LIMIT_MILLIS } from './figures.js';
import { startUnderLoad } from './site.js';

const SOLVER_USERS = 4;

const { values } = parseArgs({
  options: {
    players: { type: 'string', default: '2500' },
    arrival: { type: 'string', default: '60' },
    seconds: { type: 'string', default: '300' },
    busy: { type: 'boolean' },
  },
});

/**
 * @param {string} url
 * @param {AbortSignal} ended
 */
async function generatePacks(url, ended) {
  const admin = await Client.admin(url);
  let made = 0;
  while (!ended.aborted) {
    const { id } = await admin.json('/api/admin/packs', {
      title: 'Load',
      kind: 'logic',
      order: 9,
      difficulty: 'hard',
      count: 10_000,
    });
    const pack = await until(admin, id, () => ended.aborted);
    if (pack.state === 'failed') throw new Error('The pack failed.');
    made += pack.done;
  }
  return `${made} pack puzzles generated`;
}

/**
 * @param {string} url
 * @param {number[][]} givens
 * @param {AbortSignal} ended
 */
async function useSolver(url, givens, ended) {
  /** @type {Record<number, number>} */
  const statuses = {};
  const user = async () => {
    while (!ended.aborted) {
      const { status } = await new Client(url).send('/api/solve', { givens });
      statuses[status] = (statuses[status] ?? 0) + 1;
      if (status !== 200) await sleep(1000);
    }
  };
  await Promise.all(Array.from({ length: SOLVER_USERS }, user));
  if (!statuses[200]) throw new Error(`The solver answered nobody: ${JSON.stringify(statuses)}`);
  return `solver answers by status ${JSON.stringify(statuses)}`;
}

const givens =
  values.busy && generate({ kind: 'open', order: 50, difficulty: 'expert', count: 1, seed: 1 }, 1).givens[0];
const { site, play } = await startUnderLoad();
try {
  const end = new AbortController();
  const background = values.busy ? [generatePacks(site.url, end.signal), useSolver(site.url, givens, end.signal)] : [];
  const shape = {
    players: Number(values.players),
    arrivalSeconds: Number(values.arrival),
    seconds: Number(values.seconds),
  };
  const [run, ...done] = await Promise.all([play(shape).finally(() => end.abort()), ...background]);

  const table = latencyTable(run.answers, run.allArrivedAt);
  const errors = errorsOf(run);
  console.table(table);
  console.log(
    [`${shape.players} players for ${shape.seconds} s after all had arrived`, ...done, ...new Set(errors)].join('; '),
  );
  requireTargets({
    [`move p99 ${table.move.p99} ms, under ${MOVE_P99_LIMIT_MILLIS}`]: table.move.p99 < MOVE_P99_LIMIT_MILLIS,
    [`${errors.length} errors and refusals, none allowed`]: errors.length === 0,
  });
} finally {
  await site.stop();
}
