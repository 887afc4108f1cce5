// The site as whole processes: starting, stopping, dying, and sharing a database.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Client } from '../../../../bench/support/client.js';
import { embeddedPostgres } from '../../../../bench/support/postgres.js';
import { expect } from '../../support/fixtures.js';
import { beginDaily, command, test } from '../../support/hosting.js';
import { ADMIN_PASSWORD, freePort, JAR, siteEnvironment } from '../../support/site.js';

/** A user id with no entry in /etc/passwd, as under `docker run --user`. */
const NAMELESS = 54_321;

test.describe.configure({ timeout: 240_000 });

test('one site through its life: refusals to start, kill -9, a backup, and Ctrl-C', async ({ launch, folder }) => {
  let site = await launch();
  const { player, puzzle, move, finishFrom } = await beginDaily(site.url);
  for (const index of [0, 1, 2]) await move(index);
  const before = await player.start(puzzle.id);
  expect(site.output).toContain(`${site.url}/`);
  expect(site.output, 'the link comes once the port listens').toMatch(/is ready at .*\/admin\/setup\?token=/s);
  expect(statSync(join(site.data, 'postgres.password')).mode & 0o077).toBe(0);

  await test.step('each obstacle to starting gets one line', async () => {
    const external = embeddedPostgres(site.data).nodeEnv();
    const obstacles = [
      [{ QUASIGRID_DATA: site.data, QUARKUS_HTTP_PORT: await freePort() }, /already using the data folder/],
      [{ ...external, QUARKUS_HTTP_PORT: site.port }, /Port \d+ is already in use/],
      [embeddedPostgres(site.data).nodeEnv(await freePort()), /Cannot reach the database.*QUARKUS_DATASOURCE_JDBC_URL/],
      [
        { ...external, QUARKUS_DATASOURCE_PASSWORD: 'a guess' },
        /QUARKUS_DATASOURCE_PASSWORD.*password authentication failed/,
      ],
      [{ QUASIGRID_ZONE: 'Atlantis' }, /QUASIGRID_ZONE must be/],
    ];
    for (const [env, line] of obstacles)
      expect(command({ QUARKUS_HTTP_PORT: '0', ...env })).toEqual({ status: 2, lines: [expect.stringMatching(line)] });
  });

  await test.step('every acknowledged move is there after kill -9', async () => {
    await site.kill('SIGKILL');
    site = await launch();
    player.url = site.url;
    expect(await player.start(puzzle.id)).toMatchObject({ version: 3, entries: before.entries });
  });

  await test.step('the site recovers by itself when PostgreSQL is killed', async () => {
    const killed = embeddedPostgres(site.data).pid;
    process.kill(killed, 'SIGKILL');
    await expect(async () => {
      expect(embeddedPostgres(site.data).pid).not.toBe(killed);
      expect(await finishFrom(3)).toMatchObject({ version: 4, status: 'solved' });
    }).toPass({ timeout: 60_000 });
  });

  await test.step('a backup is taken while it runs, and Ctrl-C stops the database too', async () => {
    expect(command({ QUASIGRID_DATA: site.data }, 'backup', join(folder, 'site.zip')).status).toBe(0);
    await site.kill('SIGINT');
    expect(existsSync(join(site.data, 'postgres', 'postmaster.pid'))).toBe(false);
  });
});

test('of two nodes one dies in mid-game and mid-pack, and both finish', async ({ launch }) => {
  const shared = { QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD };
  const survivor = await launch(shared);
  const doomed = await launch({
    ...shared,
    ...embeddedPostgres(survivor.data).nodeEnv(),
    QUASIGRID_TRUSTED_PROXIES: '127.0.0.1',
  });
  expect(await new Client(doomed.url).json('/api/daily')).toEqual(await new Client(survivor.url).json('/api/daily'));

  await test.step('only a trusted proxy is believed about TLS and addresses', async () => {
    const signIn = (site, address, name) =>
      fetch(`${site.url}/api/session`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-forwarded-proto': 'https', 'x-forwarded-for': address },
        body: JSON.stringify({ name, password: ADMIN_PASSWORD }),
      });
    expect((await signIn(doomed, '192.0.2.1', 'admin')).headers.get('set-cookie')).toContain('Secure');
    expect((await signIn(survivor, '192.0.2.1', 'admin')).headers.get('set-cookie')).not.toContain('Secure');

    // A registration without a name spends a token and is then refused, which costs no password hash.
    const register = async (address) =>
      (
        await fetch(`${doomed.url}/api/account`, {
          method: 'POST',
          headers: { 'content-type': 'application/json', 'x-forwarded-for': address },
          body: '{}',
        })
      ).status;
    for (let classmate = 0; classmate < 60; classmate++) expect(await register('192.0.2.1')).toBe(400);
    expect(await register('192.0.2.1')).toBe(429);
    expect(await register('192.0.2.2')).toBe(400);
  });

  const { player, move, finishFrom } = await beginDaily(doomed.url);
  await move(0);
  const admin = await Client.admin(doomed.url);
  const count = 600;
  const { id } = await admin.json('/api/admin/packs', {
    title: 'Shared out',
    kind: 'logic',
    order: 9,
    difficulty: 'hard',
    count,
  });
  const pack = () => admin.json(`/api/admin/packs/${id}`);
  await expect.poll(async () => (await pack()).done, { intervals: [100], timeout: 60_000 }).toBeGreaterThan(count / 5);

  await doomed.kill('SIGKILL');
  player.url = admin.url = survivor.url;
  expect((await pack()).state).toBe('running');
  expect((await finishFrom(1)).status).toBe('solved');
  await expect.poll(pack, { timeout: 150_000 }).toMatchObject({ state: 'ready', done: count });
  const { puzzles } = await admin.json(`/api/admin/packs/${id}/export?format=json`);
  expect(new Set(puzzles.map(({ givens }) => String(givens))).size).toBe(count);
});

test('the archive, unpacked elsewhere, restores the first release’s data and serves it as an ordinary user', async ({
  launch,
  folder,
}) => {
  const target = dirname(dirname(JAR));
  const version = command({}, '--version').lines[0].replace('Quasigrid ', '');
  const archive = `quasigrid-${version}.tar.gz`;
  expect(readdirSync(target), 'the archive that mvn package makes').toContain(archive);
  execFileSync('tar', [
    '--extract',
    '--strip-components=1',
    `--file=${join(target, archive)}`,
    `--directory=${folder}`,
  ]);
  chmodSync(folder, 0o777);
  expect(readFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /PostgreSQL Global.*Noto Sans.*org\.choco-solver:choco-solver/s,
  );
  const readme = readFileSync(join(folder, 'README.md'), 'utf8');
  const named = [...readme.matchAll(/(?:\.|docs)\/[\w.]+/g)].map(([path]) => path);
  expect(named).toContain('./quasigrid');
  expect(named.filter((path) => !existsSync(join(folder, path)))).toEqual([]);

  copyFileSync(
    new URL('../../../../src/test/resources/fixtures/release-1.zip', import.meta.url),
    join(folder, 'site.zip'),
  );
  chmodSync(join(folder, 'site.zip'), 0o644);

  // Without this line of the manifest, Java 24 and later warn of Brotli's native library.
  execFileSync('jar', ['--extract', '--file=lib/quarkus-run.jar', 'META-INF/MANIFEST.MF'], { cwd: folder });
  expect(readFileSync(join(folder, 'META-INF/MANIFEST.MF'), 'utf8')).toContain('Enable-Native-Access: ALL-UNNAMED');

  const launcher = join(folder, 'quasigrid');
  const spawnOptions = { cwd: folder, ...(process.getuid() === 0 && { uid: NAMELESS, gid: NAMELESS }) };
  const env = { QUASIGRID_DATA: join(folder, 'data'), JAVA_OPTS: '-XX:TieredStopAtLevel=1' };
  const restore = (settings) =>
    spawnSync(launcher, ['restore', 'site.zip'], { ...spawnOptions, env: siteEnvironment(settings), encoding: 'utf8' });
  // Docker forbids user namespaces. A user without a name needs one to create the database, but not to run it.
  writeFileSync(join(folder, 'unshare'), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  const asInDocker = { ...env, PATH: `${folder}:${process.env.PATH}` };
  if (spawnOptions.uid)
    expect(restore(asInDocker)).toMatchObject({ status: 2, stderr: expect.stringMatching(/no entry in .etc.passwd/) });
  expect(restore(env)).toMatchObject({ status: 0, stderr: '' });
  const site = await launch(asInDocker, { launcher, spawnOptions });
  expect(statSync(site.data).uid).not.toBe(0);
  const { finishFrom } = await beginDaily(site.url);
  expect((await finishFrom(0)).status).toBe('solved');

  const zoe = new Client(site.url);
  await zoe.json('/api/session', { name: 'Zoë Женя', password: 'a sample password' });
  const [easy, open] = (await zoe.json('/api/account/data')).attempts.map(({ attempt }) => attempt);
  expect((await zoe.json(`/api/puzzles/${easy.puzzleId}/leaderboard`)).you).toMatchObject({
    rank: 1,
    name: 'Zoë Женя',
  });
  expect(open).toMatchObject({ status: 'playing', version: 1, hints: 1, checks: 1 });
  expect(open.notes.flat(2)).toEqual([1, 10]);
  expect(await zoe.json('/api/groups')).toMatchObject([{ name: 'Thursday club' }]);
  expect((await zoe.send('/packs')).text).toContain('Sample pack');
});
