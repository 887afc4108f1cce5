import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * Where a server program is installed, if it is. Debian keeps them off an ordinary user's PATH.
 * @param {string} name
 */
export function findDaemon(name) {
  return [...process.env.PATH.split(delimiter), '/usr/sbin'].map((folder) => join(folder, name)).find(existsSync);
}

/**
 * Prints that a test cannot run on this machine. Under CI, which must run everything, it throws.
 * @param {string} reason
 */
export function notRun(reason) {
  if (process.env.CI) throw new Error(`NOT RUN: ${reason}`);
  console.error(`NOT RUN: ${reason}`);
}

/**
 * Skips the running test, with a printed notice, unless the machine has what it needs.
 * @param {{ skip: (condition: boolean, reason: string) => void }} test
 * @param {unknown} condition
 * @param {string} reason
 */
export function requireToRun(test, condition, reason) {
  if (!condition) notRun(reason);
  test.skip(!condition, reason);
}
