import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { notRun } from './not-run.js';

const CHUNK = Buffer.alloc(1 << 20);

/**
 * Mounts a tmpfs for a test to fill. A site with its embedded database takes about 100 MB of it. Where mounting is not
 * allowed, as for an ordinary user, this says so and returns null; under CI it throws.
 * @param {number} [megabytes]
 */
export function mountSmallDisk(megabytes = 256) {
  const path = mkdtempSync(join(tmpdir(), 'quasigrid-disk-'));
  try {
    execFileSync('mount', ['-t', 'tmpfs', '-o', `size=${megabytes}m,mode=0700`, 'tmpfs', path], { stdio: 'pipe' });
  } catch (failure) {
    rmdirSync(path);
    notRun(`a test of a full disk needs root on Linux, to mount a tmpfs. ${failure}`);
    return null;
  }
  const filler = join(path, 'filler');
  return {
    path,
    /** Takes every free byte. */
    fill() {
      try {
        for (;;) appendFileSync(filler, CHUNK);
      } catch (failure) {
        if (/** @type {NodeJS.ErrnoException} */ (failure).code !== 'ENOSPC') throw failure;
      }
    },
    /** Gives back what `fill` took. */
    free: () => rmSync(filler, { force: true }),
    /** Discards the disk. Stop the site first. */
    unmount() {
      execFileSync('umount', ['--lazy', path]);
      rmdirSync(path);
    },
  };
}
