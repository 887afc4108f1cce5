import { launchBrowser } from '../../frontend/test/support/chromium.js';
import { startSite } from '../../frontend/test/support/site.js';

/** Prints the table that `measure` makes, using the site at the address on the command line or else a fresh one. */
export async function report(measure) {
  const site = process.argv[2] ? null : await startSite({ env: { QUASIGRID_RATE_LIMITS: 'off' } });
  const baseURL = site?.url ?? process.argv[2];
  const browser = await launchBrowser();
  try {
    console.table(
      await measure((width, height) =>
        browser.newPage({ baseURL, viewport: { width, height }, serviceWorkers: 'block' }),
      ),
    );
  } finally {
    await browser.close();
    await site?.stop();
  }
}
