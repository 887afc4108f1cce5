import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { waitUntil } from '../../../bench/support/wait.js';
import { NOBODY } from './hosting.js';
import { findDaemon } from './not-run.js';
import { freePort } from './site.js';

export const PGBOUNCER = findDaemon('pgbouncer');

/** Runs PgBouncer in `folder` with the settings in docs/hosting.md. Only the ports and the password are added. */
export async function startDocumentedPgBouncer(folder, postgres) {
  const [, settings] = /```ini\n(.*?)```/s.exec(
    readFileSync(new URL('../../../docs/hosting.md', import.meta.url), 'utf8'),
  );
  const port = await freePort();
  const { PGUSER, PGPASSWORD } = postgres.clientEnv;
  writeFileSync(join(folder, 'users.txt'), `"${PGUSER}" "${PGPASSWORD}"\n`);
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    [
      settings.replace('host=db1', `host=127.0.0.1 port=${postgres.port}`),
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = scram-sha-256',
      'auth_file = users.txt',
      // Each transaction then gets another session than the last, as it may on a busy site.
      'server_round_robin = 1',
    ].join('\n'),
  );
  // It refuses to run as root.
  chmodSync(folder, 0o755);
  const pooler = spawn(PGBOUNCER, ['pgbouncer.ini'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
    ...(process.getuid() === 0 && { uid: NOBODY, gid: NOBODY }),
  });
  const exited = once(pooler, 'exit');
  let log = '';
  pooler.stderr.on('data', (text) => (log += text));
  await waitUntil('PgBouncer started', () => {
    if (pooler.exitCode !== null) throw new Error(`PgBouncer did not start:\n${log}`);
    return log.includes('process up');
  });
  return {
    port,
    stop() {
      pooler.kill();
      return exited;
    },
  };
}
