import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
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

/**
 * Runs the built site on loopback and resolves once it is ready. Unless `env` says otherwise it takes a free port and a
 * temporary data folder, which `stop` removes.
 */
export async function startSite({ env = {}, jar = JAR, javaOptions = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'] } = {}) {
  if (!existsSync(jar)) throw new Error(`There is no ${jar}. Build it with ./run --help.`);
  const port = env.QUARKUS_HTTP_PORT ?? (await freePort());
  const data = env.QUASIGRID_DATA ?? (await temporaryFolder());
  // A developer's own settings must not point a test at their real database.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(QUARKUS|QUASIGRID)_/.test(name));
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const child = spawn(java, [...javaOptions, '-jar', jar], {
    env: { ...Object.fromEntries(inherited), QUARKUS_HTTP_PORT: String(port), QUASIGRID_DATA: data, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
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

async function temporaryFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'quasigrid-'));
  // Under root, PostgreSQL runs as another user, who must be able to pass through.
  await chmod(folder, 0o711);
  return folder;
}

function isReady(url) {
  return fetch(`${url}/q/health/ready`, { signal: AbortSignal.timeout(5000) }).then(
    (response) => response.ok,
    () => false,
  );
}
