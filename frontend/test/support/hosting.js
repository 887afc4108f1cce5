// For tests that run the site as whole processes.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '../../../bench/support/client.js';
import { test as base } from './fixtures.js';
import { finishingMoves } from './latin.js';
import { JAR, siteEnvironment, startSite } from './site.js';

export const NOBODY = 65534;

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'quasigrid-hosting-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
  /** Starts a site on the test's data folder, and stops it afterwards. */
  launch: async ({ folder }, use) => {
    const sites = [];
    await use(async (env = {}, options = {}) => {
      const defaults = { QUASIGRID_DATA: join(folder, 'data'), QUASIGRID_PRACTICE_STOCK: 'false' };
      sites.unshift(await startSite({ env: { ...defaults, ...env }, ...options }));
      return sites[0];
    });
    for (const site of sites) await site.stop();
  },
});

/** Runs the jar to its end. */
export function command(env, ...args) {
  const { status, stdout, stderr } = spawnSync('java', ['-XX:TieredStopAtLevel=1', '-jar', JAR, ...args], {
    env: siteEnvironment(env),
    encoding: 'utf8',
    timeout: 90_000,
  });
  return { status, lines: (stdout + stderr).trim().split('\n') };
}

export async function beginDaily(url) {
  const player = new Client(url);
  const [puzzle] = (await player.json('/api/daily')).puzzles;
  const attempt = await player.start(puzzle.id);
  const moves = finishingMoves(attempt.givens);
  const move = (index) => player.json(`/api/attempts/${attempt.id}/moves`, { version: index, moves: [moves[index]] });
  const finishFrom = (index) =>
    player.json(`/api/attempts/${attempt.id}/moves`, { version: index, moves: moves.slice(index) });
  return { player, puzzle, move, finishFrom };
}
