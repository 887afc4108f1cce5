import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { finishingMoves } from '../../frontend/test/support/latin.js';
import { ADMIN_PASSWORD, JAR, startSite } from '../../frontend/test/support/site.js';
import { solvingMoves } from '../../frontend/test/support/solver.js';
import { Client } from '../support/client.js';
import { errorsOf } from './figures.js';
import { Player } from './player.js';

/** @typedef {import('./player.js').Log} Log */

/**
 * Starts the site as a host does, through the launcher and so with its options for the JVM.
 * @param {Record<string, string>} [env]
 */
export function startAsHosted(env = {}) {
  return startSite({
    launcher: fileURLToPath(new URL('../../src/dist/quasigrid', import.meta.url)),
    env: {
      QUASIGRID_JAR: JAR,
      JAVA_OPTS: `-Xmx512m ${process.env.JAVA_OPTS ?? ''}`,
      QUASIGRID_RATE_LIMITS: 'off',
      ...env,
    },
  });
}

/** Starts the site as it is measured, and gives the kinds of load for it. */
export async function startUnderLoad() {
  const site = await startAsHosted({
    QUASIGRID_DEEP_DAILIES: 'true',
    QUASIGRID_DAYS_MADE_AHEAD: '14',
    QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD,
  });
  const planner = new Client(site.url);
  const puzzles = [];
  for (const { id } of (await planner.json('/api/daily')).puzzles)
    puzzles.push({ id, moves: finishingMoves((await planner.start(id)).givens) });
  for (const rules of ['sudoku', 'calcudoku', 'futoshiki'])
    for (const { id } of (await planner.json(`/api/daily?rules=${rules}`)).puzzles)
      puzzles.push({ id, moves: solvingMoves(await planner.start(id)) });

  return {
    site,
    /**
     * Players arrive evenly, stay for `seconds` more, and leave together.
     * @param {{players: number, arrivalSeconds: number, seconds: number}} shape
     * @returns {Promise<Log & {allArrivedAt: number, leftAt: number}>}
     */
    async play({ players, arrivalSeconds, seconds }) {
      const allArrivedAt = performance.now() + 1000 * arrivalSeconds;
      const run = { answers: [], failures: [], allArrivedAt, leftAt: allArrivedAt + 1000 * seconds };
      const visit = async () => {
        await sleep(Math.random() * 1000 * arrivalSeconds);
        await new Player(site.port, run, run.leftAt).playDailies(puzzles);
      };
      await Promise.all(Array.from({ length: players }, visit));
      return run;
    },
    /**
     * Sends requests with no pause between them, and throws on any error or refusal.
     * @param {'moves' | 'whole games'} what Whole games are the requests of `play`, in the same proportions.
     * @param {{clients: number, warmUpSeconds: number, seconds: number}} shape
     */
    async saturate(what, { clients, warmUpSeconds, seconds }) {
      const warmAt = performance.now() + 1000 * warmUpSeconds;
      const endsAt = warmAt + 1000 * seconds;
      const log = { answers: [], failures: [] };
      const expert = puzzles[3];
      const client = async () => {
        await sleep((Math.random() * 1000 * warmUpSeconds) / 2);
        const player = new Player(site.port, log, endsAt);
        await (what === 'moves' ? player.moveFlatOut(expert) : player.playDailies(puzzles, 0));
      };
      await Promise.all(Array.from({ length: clients }, client));
      if (errorsOf(log).length > 0) throw new Error(`Errors at saturation: ${[...new Set(errorsOf(log))]}`);
      const answers = log.answers.filter(({ at }) => at >= warmAt && at < endsAt);
      return { answers, perSecond: answers.length / seconds };
    },
  };
}
