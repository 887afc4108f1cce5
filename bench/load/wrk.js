import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { finishingMoves } from '../../frontend/test/support/latin.js';
import { ADMIN_PASSWORD, startSite } from '../../frontend/test/support/site.js';
import { Client } from '../support/client.js';

const SCRIPT = fileURLToPath(new URL('player.lua', import.meta.url));

/** Starts the site as it is measured, with a plan of winning moves for today's puzzles. */
export async function startUnderLoad() {
  const site = await startSite({
    env: { QUASIGRID_RATE_LIMITS: 'off', QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD },
    javaOptions: ['-Xmx512m', ...(process.env.JAVA_OPTS?.split(' ') ?? [])],
  });
  const planner = new Client(site.url);
  const puzzles = [];
  for (const { id } of (await planner.json('/api/daily')).puzzles) {
    const moves = finishingMoves((await planner.start(id)).givens).map((move) => `'${JSON.stringify(move)}'`);
    puzzles.push(`{ id = ${id}, moves = { ${moves} } }`);
  }
  const plan = join(site.data, 'plan.lua');
  await writeFile(plan, `return { ${puzzles} }`);

  /**
   * Runs player.lua.
   * @param {'paced' | 'flat-out'} mode
   * @param {{connections: number, playersEach?: number, arrivalSeconds?: number, seconds: number}} shape
   * @returns {Promise<{seconds: number, socketErrors: number, failures: string[], millis: Record<string, number[]>}>}
   */
  async function play(mode, { connections, playersEach = 1, arrivalSeconds = 0, seconds }) {
    const options = [`-t${connections}`, `-c${connections}`, `-d${arrivalSeconds + seconds}s`, '--timeout=10s', `--script=${SCRIPT}`];
    const { stdout } = await promisify(execFile)('wrk', [...options, site.url, '--', plan, mode, `${playersEach}`, `${arrivalSeconds}`], { maxBuffer: 2 ** 28 });
    const run = { seconds: NaN, socketErrors: NaN, failures: [], millis: {} };
    for (const [, kind, name, value] of stdout.matchAll(/^@(\w+)\t(.+)\t(.+)$/gm)) {
      if (kind === 'millis') (run.millis[name] ??= []).push(Number(value));
      else if (kind === 'failure') run.failures.push(`${name}: ${value}`);
      else run[name] = Number(value);
    }
    return run;
  }
  return { site, play };
}
