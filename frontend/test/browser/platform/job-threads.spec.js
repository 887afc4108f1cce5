import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../../../../bench/support/client.js';
import { embeddedPostgres } from '../../../../bench/support/postgres.js';
import { expect } from '../../support/fixtures.js';
import { beginDaily, test } from '../../support/hosting.js';
import { ADMIN_PASSWORD } from '../../support/site.js';

/** A scheduler looks for work every second. */
const SEVERAL_POLLS_MILLIS = 3000;

test('a node with no job threads serves players, and leaves its jobs to another', async ({ launch }) => {
  test.setTimeout(240_000);
  const site = await launch({ QUASIGRID_JOB_THREADS: '0', QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD });
  const admin = await Client.admin(site.url);
  const { id } = await admin.json('/api/admin/packs', {
    title: 'Small',
    kind: 'logic',
    order: 5,
    difficulty: 'easy',
    count: 1,
  });
  const state = async () => (await admin.json(`/api/admin/packs/${id}`)).state;

  expect((await (await beginDaily(site.url)).finishFrom(0)).status).toBe('solved');
  await sleep(SEVERAL_POLLS_MILLIS);
  expect(await state()).toBe('queued');
  expect(site.output).toContain('This node runs no jobs');

  await launch(embeddedPostgres(site.data).nodeEnv());
  await expect.poll(state, { timeout: 120_000 }).toBe('ready');
});
