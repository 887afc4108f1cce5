import { ADMIN_PASSWORD, startSite } from './site.js';

/** Starts the one site that most specs share, unless QUASIGRID_TEST_URL names a running one. */
export default async function startSharedSite() {
  if (process.env.QUASIGRID_TEST_URL) return undefined;
  const site = await startSite({
    // A test solves faster than any person, and would otherwise be held for review.
    env: {
      QUASIGRID_RATE_LIMITS: 'off',
      QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD,
      QUASIGRID_MIN_MILLIS_PER_HOLE: '0',
      QUASIGRID_DEEP_DAILIES: 'true',
      QUASIGRID_PRACTICE_STOCK: 'false',
    },
  });
  process.env.QUASIGRID_TEST_URL = site.url;
  return () => site.stop();
}
