// What a host is told about their settings, and that good ones arrive as they were written.
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '../../../../bench/support/client.js';
import { embeddedPostgres } from '../../../../bench/support/postgres.js';
import { expect } from '../../support/fixtures.js';
import { command, NOBODY, test } from '../../support/hosting.js';
import { requireToRun } from '../../support/not-run.js';
import { JAR, siteEnvironment } from '../../support/site.js';

const LAUNCHER = fileURLToPath(new URL('../../../../src/dist/quasigrid', import.meta.url));
const SECRET = 'pa$$ ${word} \\$ é,%41&';
const NO_LOCALE = { LANG: undefined, LC_ALL: undefined, LC_CTYPE: undefined };
const LAUNCHED = { ...NO_LOCALE, QUASIGRID_JAR: JAR, JAVA_OPTS: '-XX:TieredStopAtLevel=1' };

test.describe.configure({ timeout: 240_000 });

const refusal = (line) => ({ status: 2, lines: [expect.stringMatching(line)] });

test('a bad setting gets one line with its name, before anything is made', ({ folder }) => {
  const data = join(folder, 'data');
  const mistakes = [
    ['QUASIGRID_JOB_THREADS', 'two'],
    ['QUARKUS_DATASOURCE_JDBC_URL', 'postgres://me:s3cret@127.0.0.1/site'],
    ['QUARKUS_DATASOURCE_JDBC_URL', 'jdbc:postgresql://127.0.0.1/a/b?password=s3cret'],
  ];
  for (const [name, value] of mistakes) {
    const answer = command({ QUASIGRID_DATA: data, QUARKUS_HTTP_PORT: '0', [name]: value });
    expect(answer).toEqual(refusal(`^${name} must`));
    expect(answer.lines[0]).not.toContain('s3cret');
  }
  expect(existsSync(data)).toBe(false);
});

test('secrets arrive untouched, and a start that fails says why', async ({ launch }) => {
  requireToRun(test, !spawnSync('psql', ['--version']).error, 'psql is not installed.');
  // An empty value is no value.
  const empty = [
    'ZONE',
    'PUBLIC_URL',
    'TRUSTED_PROXIES',
    'RATE_LIMITS',
    'JOB_THREADS',
    'PRACTICE_STOCK',
    'MIN_MILLIS_PER_HOLE',
    'BCRYPT_COST',
  ];
  const first = await launch(Object.fromEntries(empty.map((name) => [`QUASIGRID_${name}`, ''])));
  const postgres = embeddedPostgres(first.data);
  postgres.psql(`SET client_encoding = 'UTF8'; CREATE ROLE tenant LOGIN SUPERUSER PASSWORD '${SECRET}';`);
  const url = postgres.nodeEnv().QUARKUS_DATASOURCE_JDBC_URL;
  const tenant = {
    QUARKUS_DATASOURCE_JDBC_URL: url,
    QUARKUS_DATASOURCE_USERNAME: 'tenant',
    QUARKUS_DATASOURCE_PASSWORD: SECRET,
    QUARKUS_HTTP_PORT: '0',
    LC_ALL: 'C.UTF-8',
  };

  await test.step('with no locale, and the database’s password in the URL', async () => {
    const password = encodeURIComponent(SECRET).replaceAll('%24', () => '$');
    const secrets = { QUASIGRID_METRICS_TOKEN: SECRET, QUASIGRID_ADMIN_PASSWORD: SECRET };
    const node = await launch(
      { QUARKUS_DATASOURCE_JDBC_URL: `${url}?user=tenant&password=${password}`, ...secrets, ...LAUNCHED },
      { launcher: LAUNCHER },
    );
    const authorization = Buffer.from(`Bearer ${SECRET}`).toString('latin1');
    expect(
      (await fetch(`${node.url}/q/metrics`, { headers: { authorization, 'x-forwarded-proto': 'https' } })).status,
    ).toBe(200);
    await new Client(node.url).json('/api/session', { name: 'admin', password: SECRET });
    await expect.poll(() => node.output).toMatch(/127\.0\.0\.1 sends.*QUASIGRID_TRUSTED_PROXIES/);
    expect(node.output).not.toContain('pa$');
    await node.stop();
  });

  await test.step('failures inside Quarkus, with the password in its variable', () => {
    expect(command({ ...tenant, QUARKUS_HTTP_IDLE_TIMEOUT: 'soon' })).toEqual(
      refusal(/^QUARKUS_HTTP_IDLE_TIMEOUT is not valid/),
    );
    postgres.psql('UPDATE flyway_schema_history SET checksum = 1');
    expect(command(tenant)).toEqual(refusal(/^Cannot migrate the database: .*checksum mismatch/));
    postgres.psql('ALTER ROLE tenant NOSUPERUSER');
    expect(command(tenant)).toEqual(refusal(/QUARKUS_DATASOURCE_USERNAME must own the database/));
  });
});

test('root is told when PostgreSQL cannot enter another user’s home', ({ folder }) => {
  requireToRun(test, process.getuid() === 0, 'a test of sudo needs root.');
  chownSync(folder, NOBODY, NOBODY);
  chmodSync(folder, 0o750);
  expect(command({ QUASIGRID_DATA: join(folder, 'data'), QUARKUS_HTTP_PORT: '0' })).toEqual(
    refusal(/Run without sudo, or set QUASIGRID_DATA/),
  );
  expect(existsSync(join(folder, 'data'))).toBe(false);
});

test('with no locale the launcher reads any file name, and bare Java says what is missing', ({ folder }) => {
  const file = join(folder, 'carré.txt');
  writeFileSync(file, '1 .\n. .\n');
  expect(spawnSync(LAUNCHER, ['solve', file], { env: siteEnvironment(LAUNCHED) }).status).toBe(0);
  // Java on macOS reads names as UTF-8 whatever the locale.
  if (process.platform === 'linux') expect(command(NO_LOCALE, 'solve', file)).toEqual(refusal(/Set LC_ALL=C.UTF-8/));
});

test('the image’s entry point adds JAVA_OPTS to its own options, and names a bad one', () => {
  const [, entryPoint] = /^ENTRYPOINT (.*)$/m.exec(
    readFileSync(new URL('../../../../docker/Dockerfile', import.meta.url), 'utf8'),
  );
  const [shell, ...args] = JSON.parse(entryPoint).map((word) =>
    word.replace('/opt/quasigrid/quasigrid', `'${LAUNCHER}'`),
  );
  const run = (options) =>
    spawnSync(shell, [...args, '--version'], {
      env: siteEnvironment({ ...LAUNCHED, JAVA_OPTS: options }),
      encoding: 'utf8',
    });
  expect(run('-Xmx100m -XX:+PrintCommandLineFlags').stdout).toMatch(
    /\+ExitOnOutOfMemoryError.*MaxHeapSize=104857600.*Quasigrid \d/s,
  );
  expect(run('-Xmx1gb')).toMatchObject({ status: 2, stderr: expect.stringMatching(/^Java refuses JAVA_OPTS: .*\n$/) });
});

test('the launcher limits inlining only for the site, and JAVA_OPTS has the last word', () => {
  const flags = (command, options = '') =>
    spawnSync(LAUNCHER, [command, '--help'], {
      env: siteEnvironment({ ...LAUNCHED, JAVA_OPTS: `-XX:+PrintCommandLineFlags ${options}` }),
      encoding: 'utf8',
    }).stdout;
  expect(flags('serve')).toMatch(/FreqInlineSize=100 .*InlineSmallCode=1000 .*MaxInlineLevel=4 /);
  expect(flags('serve', '-XX:MaxInlineLevel=9')).toContain('MaxInlineLevel=9 ');
  expect(flags('solve')).toMatch(/^(?!.*Inline).*PrintCommandLineFlags/);
});

test('commands map their classes from an archive, and work the same once it no longer fits', ({ folder }) => {
  cpSync(dirname(JAR), folder, { recursive: true, filter: (path) => !path.endsWith('shared-classes') });
  const run = (args, options = '') =>
    spawnSync(LAUNCHER, args, {
      env: siteEnvironment({ QUASIGRID_JAR: join(folder, 'quarkus-run.jar'), JAVA_OPTS: options }),
      input: '1 .\n. .\n',
      encoding: 'utf8',
    });
  expect(run(['share-classes'])).toMatchObject({ status: 0 });
  const loaded = run(['solve', '-'], '-Xlog:class+load').stdout;
  expect(loaded).toContain('io.quasigrid.engine.solve.Completer source: shared objects file');
  expect(loaded).toContain('picocli.CommandLine source: shared objects file');
  expect(loaded).not.toMatch(/ (com\.fasterxml\.jackson\.core\.JsonFactory|org\.chocosolver\S+|io\.quarkus\S+) source/);

  for (const jar of readdirSync(join(folder, 'app'))) utimesSync(join(folder, 'app', jar), 0, 0);
  expect(run(['solve', '-'])).toMatchObject({ status: 0, stdout: '1 2\n2 1\n' });
});

test('the commands’ short class path has what Choco and workbooks need', ({ folder }) => {
  const solve = (input, ...args) => spawnSync(LAUNCHER, ['solve', ...args], { env: siteEnvironment(LAUNCHED), input });
  expect(solve('1 . .\n. . .\n. . .\n', '--solver', 'choco', '-').status).toBe(0);
  const table = 'urn:oasis:names:tc:opendocument:xmlns:table:1.0';
  writeFileSync(join(folder, 'content.xml'), `<document xmlns:table="${table}"><table:table/></document>`);
  spawnSync('jar', ['--create', '--no-manifest', '--file=empty.ods', 'content.xml'], { cwd: folder });
  expect(String(solve('', join(folder, 'empty.ods')).stderr)).toMatch(/empty\.ods: .*workbook/);
});
