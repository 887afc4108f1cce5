import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findDaemon } from './not-run.js';
import { freePort } from './site.js';

const DOCUMENTED_UPSTREAM = '127.0.0.1:8080';

export const NGINX = findDaemon('nginx');

/** Runs nginx in `folder` with the block in docs/hosting.md, on one port for HTTP and one for TLS. Only the site's port is changed. */
export async function startDocumentedNginx(folder, sitePort) {
  const [, block] = /```nginx\n(.*?)```/s.exec(
    readFileSync(new URL('../../../docs/hosting.md', import.meta.url), 'utf8'),
  );
  if (!block.includes(DOCUMENTED_UPSTREAM))
    throw new Error(`The documented block does not pass to ${DOCUMENTED_UPSTREAM}.`);
  const ports = { http: await freePort(), https: await freePort() };
  const selfSigned = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key.pem -out certificate.pem';
  execFileSync('openssl', selfSigned.split(' '), { cwd: folder, stdio: 'pipe' });
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; user ${userInfo().username}; events {}
    http {
      access_log off;
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
      server {
        listen 127.0.0.1:${ports.http};
        listen 127.0.0.1:${ports.https} ssl;
        ssl_certificate certificate.pem;
        ssl_certificate_key key.pem;
        ${block.replace(DOCUMENTED_UPSTREAM, `127.0.0.1:${sitePort}`)}
      }
    }`,
  );
  const nginx = spawn(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  const exited = once(nginx, 'exit');
  // It writes this file once it is listening.
  while (!existsSync(join(folder, 'nginx.pid'))) {
    if (nginx.exitCode !== null) throw new Error('nginx did not start.');
    await sleep(50);
  }
  return {
    ports,
    stop() {
      nginx.kill();
      return exited;
    },
  };
}
