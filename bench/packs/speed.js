// Times packs against the generate command on as many threads, then exports 10,000 puzzles, all in a 512 MB heap.
// Usage: node bench/packs/speed.js [THREADS], after ./run --help has built the site.
import assert from 'node:assert/strict';
import { ADMIN_PASSWORD, startSite } from '../../frontend/test/support/site.js';
import { Client } from '../support/client.js';
import { exportOf, generate, importFile, timed, until } from './packs.js';

const threads = Number(process.argv[2] ?? 1);
const ORDERS = [
  { kind: 'logic', order: 9, difficulty: 'hard', count: 1000, seed: 1 },
  { kind: 'open', order: 12, difficulty: 'hard', count: 1000, seed: 1 },
  { kind: 'logic', order: 6, difficulty: 'easy', count: 10_000, seed: 1 },
  { kind: 'logic', order: 9, difficulty: 'easy', count: 10_000, seed: 1 },
];

// Before the site starts, because its background work would slow the command down.
const baselines = ORDERS.map((order) => generate(order, threads).seconds);

const site = await startSite({
  env: {
    QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD,
    QUASIGRID_JOB_THREADS: String(threads),
    QUASIGRID_DAYS_MADE_AHEAD: '14',
    QUASIGRID_DEEP_DAILIES: 'true',
  },
  javaOptions: ['-Xmx512m', '-XX:+ExitOnOutOfMemoryError'],
});
try {
  const admin = await Client.admin(site.url);
  const first = await timed(async () =>
    until(admin, (await admin.json('/api/admin/packs', { ...ORDERS[2], title: 'First', count: 1 })).id),
  );
  console.log(`The new site's first pack, of one puzzle, is ready in ${first.toFixed(1)} s.\n`);

  let id = 0;
  console.log(`| pack | command, ${threads} thread(s) | site | ratio |\n|---|---|---|---|`);
  for (const [index, order] of ORDERS.entries()) {
    const command = baselines[index];
    const seconds = await timed(async () => {
      id = (await admin.json('/api/admin/packs', { title: 'Speed', ...order })).id;
      assert.equal((await until(admin, id)).size, order.count);
    });
    const name = `${order.count} ${order.kind} ${order.difficulty} ${order.order}×${order.order}`;
    console.log(`| ${name} | ${command.toFixed(1)} s | ${seconds.toFixed(1)} s | ${(seconds / command).toFixed(2)} |`);
  }

  console.log('\n| export of the last pack | time | size |\n|---|---|---|');
  for (const format of ['json', 'csv', 'zip', 'pdf&perPage=6', 'pdf&perPage=1', 'pdf&paper=6x9', 'svg']) {
    let bytes = 0;
    const seconds = await timed(async () => (bytes = (await exportOf(admin, id, format)).length));
    console.log(`| ${format} | ${seconds.toFixed(1)} s | ${(bytes / 1e6).toFixed(1)} MB |`);
  }
  const file = await exportOf(admin, id, 'csv');
  const seconds = await timed(async () => (id = await importFile(admin, file)));
  assert.ok(file.equals(await exportOf(admin, id, 'csv')), 'the CSV changed on its way through an import');
  console.log(`\nThe CSV imports again, unchanged, in ${seconds.toFixed(1)} s.`);
} finally {
  await site.stop();
}
