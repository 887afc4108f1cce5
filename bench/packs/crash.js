// Kills the site with SIGKILL twice while it makes 1,000 hard 9×9 puzzles, or 200 deep ones, then checks the pack.
// Usage: node bench/packs/crash.js [--deep], after ./run --help has built the site.
import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ADMIN_PASSWORD, freePort, startSite } from '../../frontend/test/support/site.js';
import { Client } from '../support/client.js';
import { exportOf, generate, importFile, timed, until } from './packs.js';

const deep = process.argv.includes('--deep');
const ORDER = { title: 'Crash', kind: 'logic', order: 9, difficulty: 'hard', count: deep ? 200 : 1000, seed: 1, deep };

const data = await mkdtemp(join(tmpdir(), 'quasigrid-'));
const env = {
  QUASIGRID_DATA: data,
  QUARKUS_HTTP_PORT: String(await freePort()),
  QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD,
};
let site = await startSite({ env, javaOptions: [] });
try {
  const admin = await Client.admin(site.url);
  const { id } = await admin.json('/api/admin/packs', ORDER);
  for (const mark of [0.2 * ORDER.count, 0.6 * ORDER.count]) {
    const seen = await until(admin, id, ({ done }) => done >= mark);
    assert.ok(seen.done < ORDER.count, 'the pack was finished before the kill');
    await site.kill('SIGKILL');
    site = await startSite({ env, javaOptions: [] });
    const resumed = await admin.json(`/api/admin/packs/${id}`);
    assert.ok(resumed.done >= seen.done, 'committed puzzles were lost');
    console.log(`Killed at ${seen.done} puzzles; ${resumed.done} after the restart.`);
  }
  const { secondsLeft } = await until(admin, id, ({ done }) => done >= 0.7 * ORDER.count);
  const taken = await timed(async () => assert.equal((await until(admin, id)).state, 'ready'));
  console.log(`At 70% it expected ${secondsLeft} s more, and took ${taken.toFixed(0)} s.`);

  const file = await exportOf(admin, id, 'json');
  /** @type {{givens: number[][], difficulty: string}[]} */
  const puzzles = JSON.parse(String(file)).puzzles;
  assert.equal(puzzles.length, ORDER.count);
  assert.equal(new Set(puzzles.map(({ givens }) => String(givens))).size, ORDER.count);
  assert.ok(puzzles.every(({ difficulty }) => difficulty === 'hard'));
  console.log(`${puzzles.length} puzzles, all distinct and hard.`);

  const regraded = await importFile(admin, file);
  assert.ok(file.equals(await exportOf(admin, regraded, 'json')), 'grading from the givens alone gave something else');
  console.log('Verified and graded again from their givens, with the same results.');

  assert.deepEqual(
    puzzles.map(({ givens }) => givens),
    generate(ORDER, 2).givens,
  );
  console.log('They are the puzzles that the generate command prints for that seed, in its order.');
} finally {
  await site.stop();
  await rm(data, { recursive: true, force: true });
}
