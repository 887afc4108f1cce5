import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '../../../../bench/support/client.js';
import { PostgresServer } from '../../../../bench/support/postgres-server.js';
import { watchNewRace } from '../../../../bench/support/race-watcher.js';
import { expect } from '../../support/fixtures.js';
import { beginDaily, command, test } from '../../support/hosting.js';
import { requireToRun } from '../../support/not-run.js';
import { PGBOUNCER, startDocumentedPgBouncer } from '../../support/pgbouncer.js';
import { ADMIN_PASSWORD } from '../../support/site.js';

const RULES = readFileSync(new URL('../../../../src/test/resources/route-rules.txt', import.meta.url), 'utf8');
const PATHS_WITHOUT_PARAMETERS = [...RULES.matchAll(/^\S+ +GET +(\/[^\s{]*)$/gm)].map(([, path]) => path);
/** The driver gives a statement a name at its fifth use. */
const MOVES = 6;

test.describe.configure({ timeout: 240_000 });

test('behind PgBouncer in transaction mode, the site migrates, plays, races and backs up', async ({
  launch,
  folder,
}) => {
  requireToRun(test, PGBOUNCER, 'pgbouncer is not installed.');
  const server = await PostgresServer.create(join(folder, 'postgres'));
  await server.start();
  let pooler, site;
  try {
    server.database.psql('CREATE DATABASE quasigrid');
    pooler = await startDocumentedPgBouncer(folder, server.database);
    const env = {
      ...server.database.nodeEnv(),
      QUARKUS_DATASOURCE_JDBC_URL: `jdbc:postgresql://127.0.0.1:${pooler.port}/quasigrid`,
    };
    site = await launch({ ...env, QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD, QUASIGRID_RATE_LIMITS: 'off' });

    const { move, finishFrom } = await beginDaily(site.url);
    for (let index = 0; index < MOVES; index++) await move(index);
    expect((await finishFrom(MOVES)).status).toBe('solved');

    await test.step('every page answers', async () => {
      const admin = await Client.admin(site.url);
      const failed = [];
      expect(PATHS_WITHOUT_PARAMETERS.length).toBeGreaterThan(35);
      for (const path of PATHS_WITHOUT_PARAMETERS) if ((await admin.send(path)).status >= 500) failed.push(path);
      expect(failed).toEqual([]);
    });

    // With nothing but the stream's heartbeat, three changes in a row would take 20 s or more.
    const race = await watchNewRace(site.url);
    await test.step(
      'a race’s watcher sees each change',
      async () => {
        for (const name of ['Rival One', 'Rival Two', 'Rival Three']) {
          await new Client(site.url).json(`${race.path}/join`, { name });
          await expect.poll(() => race.events, { intervals: [100], timeout: 0 }).toContain(name);
        }
      },
      { timeout: 19_000 },
    );
    race.close();

    expect(command(env, 'backup', join(folder, 'site.zip')).status).toBe(0);
    expect(site.output).not.toMatch(/ERROR|prepared statement/);
  } finally {
    await site?.stop();
    await pooler?.stop();
    await server.stop();
  }
});
