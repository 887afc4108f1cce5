import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Resolves to the seconds that it took for `holds` to be true, or throws.
 * @param {string} what completes "It took too long until ..."
 * @param {() => boolean | Promise<boolean>} holds
 */
export async function waitUntil(what, holds, limitSeconds = 60) {
  const began = performance.now();
  const seconds = () => (performance.now() - began) / 1000;
  while (!(await holds())) {
    if (seconds() > limitSeconds) throw new Error(`It took over ${limitSeconds} s until ${what}.`);
    await sleep(100);
  }
  return seconds();
}
