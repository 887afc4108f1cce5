import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const JAR = fileURLToPath(new URL('../../../target/quarkus-app/quarkus-run.jar', import.meta.url));
export const ADMIN_PASSWORD = process.env.QUASIGRID_TEST_ADMIN_PASSWORD ?? 'admin of the test site';

const START_LIMIT_MILLIS = 180_000;

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** This process's environment with `env` added. A developer's own settings must not point a test at their real database. */
export function siteEnvironment(env) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(QUARKUS|QUASIGRID)_/.test(name));
  return { ...Object.fromEntries(inherited), ...env };
}

/**
 * Runs the built site on loopback and resolves once it is ready. Unless `env` says otherwise it takes a free port and a
 * temporary data folder, which `stop` removes, and saves most of a minute of processor time by making only today's
 * dailies, as ordinary ones, and no course. A `launcher` is a script to run in place of java.
 */
export async function startSite({
  env = {},
  jar = JAR,
  javaOptions = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'],
  launcher,
  spawnOptions,
} = {}) {
  if (!existsSync(jar)) throw new Error(`There is no ${jar}. Build it with ./run --help.`);
  const port = env.QUARKUS_HTTP_PORT ?? (await freePort());
  const data = env.QUASIGRID_DATA ?? (await mkdtemp(join(tmpdir(), 'quasigrid-')));
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const child = spawn(launcher ?? java, launcher ? [] : [...javaOptions, '-jar', jar], {
    env: siteEnvironment({
      QUARKUS_HTTP_PORT: String(port),
      QUASIGRID_DATA: data,
      QUASIGRID_DEEP_DAILIES: 'false',
      QUASIGRID_DAYS_MADE_AHEAD: '0',
      QUASIGRID_COURSE: 'false',
      ...env,
    }),
    stdio: ['ignore', 'pipe', 'pipe'],
    ...spawnOptions,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const exited = once(child, 'exit');

  const site = {
    url: `http://127.0.0.1:${port}`,
    port: Number(port),
    pid: child.pid,
    data,
    get output() {
      return output;
    },
    /** Ends the process and keeps the data. Resolves to its exit code and signal. */
    kill(signal = 'SIGKILL') {
      child.kill(signal);
      return exited;
    },
    async stop() {
      await site.kill('SIGTERM');
      if (!env.QUASIGRID_DATA) await rm(data, { recursive: true, force: true });
    },
  };

  const deadline = Date.now() + START_LIMIT_MILLIS;
  while (!(await isReady(site.url))) {
    if (child.exitCode !== null || child.signalCode !== null || Date.now() > deadline) {
      await site.stop();
      throw new Error(`The site did not start:\n${output}`);
    }
    await sleep(200);
  }
  return site;
}

function isReady(url) {
  return fetch(`${url}/q/health/ready`, { signal: AbortSignal.timeout(5000) }).then(
    (response) => response.ok,
    () => false,
  );
}
