import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '../../../../bench/support/client.js';
import { embeddedPostgres } from '../../../../bench/support/postgres.js';
import { expect } from '../../support/fixtures.js';
import { beginDaily, command, test as base } from '../../support/hosting.js';
import { ADMIN_PASSWORD } from '../../support/site.js';
import { mountSmallDisk } from '../../support/small-disk.js';

const SLOWLY = { timeout: 60_000 };

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  disk: async ({}, use, testInfo) => {
    const disk = mountSmallDisk();
    testInfo.skip(!disk, 'A tmpfs cannot be mounted.');
    await use(disk);
    disk.unmount();
  },
});
test.describe.configure({ timeout: 240_000 });

const readiness = (site) => new Client(site.url).send('/q/health/ready');
const NAMED = { status: 503, text: expect.stringContaining('disk is full') };

test('a full disk is named everywhere, loses nothing, and is over once there is room', async ({
  disk,
  launch,
  folder,
}) => {
  const site = await launch({ QUASIGRID_DATA: join(disk.path, 'data'), QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD });
  const otherNode = await launch(embeddedPostgres(site.data).nodeEnv());
  const admin = await Client.admin(site.url);
  const { player, move, finishFrom } = await beginDaily(site.url);
  await move(0);
  expect((await admin.send('/admin')).text).toMatch(/has only \d+ MB free/);

  await test.step('the log, readiness, a move and the dashboard name it, on either node', async () => {
    disk.fill();
    for (const node of [site, otherNode]) {
      await expect.poll(() => readiness(node), SLOWLY).toEqual(NAMED);
      await expect.poll(() => node.output).toMatch(/ERROR .*disk.* is full/);
      player.url = admin.url = node.url;
      await expect(move(1)).rejects.toThrow(/503.*disk is full/);
      expect(await admin.send('/admin')).toEqual({
        status: 200,
        text: expect.stringContaining('is full, so nothing can be saved'),
      });
    }
    expect(command({ QUASIGRID_DATA: site.data }, 'backup', join(folder, 'site.zip')).status).toBe(0);
  });

  await test.step('both go on once there is room', async () => {
    disk.free();
    for (const node of [site, otherNode])
      await expect.poll(async () => (await readiness(node)).status, SLOWLY).toBe(200);
    expect(await move(1)).toMatchObject({ version: 2 });
    expect(site.output).toContain('has room again');
    await otherNode.stop();
    player.url = admin.url = site.url;
  });

  await test.step('it is still named when PostgreSQL dies and cannot start', async () => {
    // Stopped first, so that the space of the files that it removes is taken too.
    process.kill(site.pid, 'SIGSTOP');
    try {
      const { pid } = embeddedPostgres(site.data);
      process.kill(pid, 'SIGQUIT');
      await expect.poll(() => existsSync(join(site.data, 'postgres', 'postmaster.pid')), SLOWLY).toBe(false);
      disk.fill();
    } finally {
      process.kill(site.pid, 'SIGCONT');
    }
    await expect.poll(() => site.output, SLOWLY).toContain('PostgreSQL did not start, because the disk is full');
    await expect.poll(() => admin.send('/admin'), SLOWLY).toEqual(NAMED);
    expect(await readiness(site)).toEqual(NAMED);

    disk.free();
    await expect(async () => expect(await finishFrom(2)).toMatchObject({ version: 3, status: 'solved' })).toPass(
      SLOWLY,
    );
    expect((await readiness(site)).status).toBe(200);
  });
});
