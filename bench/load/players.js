// node bench/load/players.js [--players 1000] [--arrival 60] [--seconds 300] [--busy]
// Players who open the site, start a daily, move every 2 s, take hints, finish and read the leaderboard.
// With --busy a pack is generating and the solver page is in use throughout. Needs wrk and a build (./run --help).
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { generate, until } from '../packs/packs.js';
import { Client } from '../support/client.js';
import { percentiles } from '../support/percentiles.js';
import { startUnderLoad } from './wrk.js';

const MOVE_P99_LIMIT_MILLIS = 100;
const PLAYERS_A_CONNECTION = 10;
const SOLVER_USERS = 4;

const { values } = parseArgs({
  options: {
    players: { type: 'string', default: '1000' },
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
    const { id } = await admin.json('/api/admin/packs', { title: 'Load', kind: 'logic', order: 9, difficulty: 'hard', count: 10_000 });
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

const givens = values.busy && generate({ kind: 'open', order: 50, difficulty: 'expert', count: 1, seed: 1 }, 1).givens[0];
const { site, play } = await startUnderLoad();
try {
  const end = new AbortController();
  const background = values.busy ? [generatePacks(site.url, end.signal), useSolver(site.url, givens, end.signal)] : [];
  const connections = Math.ceil(Number(values.players) / PLAYERS_A_CONNECTION);
  const shape = { connections, playersEach: PLAYERS_A_CONNECTION, arrivalSeconds: Number(values.arrival), seconds: Number(values.seconds) };
  const playing = play('paced', shape).finally(() => end.abort());
  const [run, ...done] = await Promise.all([playing, ...background]);

  console.table(Object.fromEntries(Object.entries(run.millis).map(([step, millis]) => [step, percentiles(millis)])));
  const errors = run.socketErrors + run.failures.length;
  console.log([`${connections * PLAYERS_A_CONNECTION} players for ${Math.round(run.seconds - shape.arrivalSeconds)} s after all had arrived`, `${errors} errors`, ...done].join('; '));
  for (const failure of new Set(run.failures)) console.log(failure);
  if (errors > 0 || percentiles(run.millis.move).p99 >= MOVE_P99_LIMIT_MILLIS) process.exitCode = 1;
} finally {
  await site.stop();
}
