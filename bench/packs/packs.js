import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { JAR } from '../../frontend/test/support/site.js';

/** @typedef {import('../support/client.js').Client} Client */
/** @typedef {{state: string, done: number, size: number, secondsLeft: number | null}} Progress */

const WAIT_LIMIT_MILLIS = 10 * 60_000;

/**
 * Waits until a pack's job ends, or has come far enough.
 * @param {Client} admin
 * @param {number} id
 * @param {(progress: Progress) => boolean} [enough]
 * @returns {Promise<Progress>}
 */
export async function until(admin, id, enough = () => false) {
  for (const deadline = Date.now() + WAIT_LIMIT_MILLIS; Date.now() < deadline; await sleep(100)) {
    const progress = await admin.json(`/api/admin/packs/${id}`);
    if (enough(progress) || !['queued', 'running'].includes(progress.state)) return progress;
  }
  throw new Error(`Pack ${id} did not finish.`);
}

/**
 * @param {Client} admin
 * @param {number} id
 * @param {string} format
 */
export async function exportOf(admin, id, format) {
  const response = await fetch(`${admin.url}/api/admin/packs/${id}/export?format=${format}`, {
    headers: { cookie: admin.cookie },
  });
  if (!response.ok) throw new Error(await response.text());
  return Buffer.from(await response.arrayBuffer());
}

/**
 * Resolves to the new pack's id once it has been checked.
 * @param {Client} admin
 * @param {Uint8Array<ArrayBuffer>} file
 * @returns {Promise<number>}
 */
export async function importFile(admin, file) {
  const headers = { cookie: admin.cookie, 'content-type': 'application/octet-stream' };
  const response = await fetch(`${admin.url}/api/admin/packs/import`, { method: 'POST', headers, body: file });
  if (!response.ok) throw new Error(await response.text());
  const { id } = await response.json();
  await until(admin, id);
  return id;
}

/**
 * Runs the generate command.
 * @param {{kind: string, order: number, difficulty: string, count: number, seed: number, deep?: boolean}} order
 * @param {number} threads
 */
export function generate({ kind, order, difficulty, count, seed, deep = false }, threads) {
  const options = Object.entries({ kind, order, difficulty, count, seed, deep, threads }).map(
    ([name, value]) => `--${name}=${value}`,
  );
  const start = performance.now();
  const lines = execFileSync('java', ['-jar', JAR, 'generate', '--json', ...options], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  return {
    seconds,
    givens: lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).givens),
  };
}

/** @param {() => Promise<unknown>} work */
export async function timed(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
