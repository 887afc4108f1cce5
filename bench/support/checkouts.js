import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startSite } from '../../frontend/test/support/site.js';

export const RUN = fileURLToPath(new URL('../../run', import.meta.url));

/**
 * The ./run of another checkout and of this one. Both are built, and the archive of classes is written, so that neither is timed.
 * @param {string} otherCheckout
 */
export function launchersBeside(otherCheckout) {
  const other = resolve(otherCheckout, 'run');
  execFileSync(other, ['--version']);
  execFileSync(RUN, ['share-classes']);
  return [other, RUN];
}

/**
 * Starts a site with a host's default settings, which the tests' sites do not have.
 * @param {string} launcher
 * @param {Record<string, string>} [env]
 */
export function startWithDefaults(launcher, env = {}) {
  const defaults = { QUASIGRID_DEEP_DAILIES: 'true', QUASIGRID_DAYS_MADE_AHEAD: '14', QUASIGRID_COURSE: 'true' };
  return startSite({ launcher, env: { ...defaults, ...env } });
}
