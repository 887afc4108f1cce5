import { launchOptions } from '../../support/chromium.js';
import { expect } from '../../support/fixtures.js';
import { test } from '../../support/hosting.js';
import { NGINX, startDocumentedNginx } from '../../support/nginx.js';
import { requireToRun } from '../../support/not-run.js';

// Not localhost, to which a browser sends Sec-Fetch-Site even over plain HTTP.
const HOST = 'quasigrid.test';

test.use({
  launchOptions: {
    ...launchOptions,
    args: [...launchOptions.args, `--host-resolver-rules=MAP ${HOST} 127.0.0.1`, '--no-proxy-server'],
  },
});
test.describe.configure({ timeout: 240_000 });

test('the documented nginx block works on ports of its own, with and without TLS', async ({
  launch,
  folder,
  newDevice,
  consoleErrors,
}) => {
  requireToRun(test, NGINX, 'nginx is not installed.');
  consoleErrors.allow(/Cross-Origin-Opener-Policy header has been ignored/);
  const site = await launch({ QUASIGRID_TRUSTED_PROXIES: '::1, 127.0.0.1' });
  const nginx = await startDocumentedNginx(folder, site.port);
  try {
    for (const [scheme, port] of Object.entries(nginx.ports)) {
      const origin = `${scheme}://${HOST}:${port}`;
      const page = await newDevice({ ignoreHTTPSErrors: true });
      // Another application on the same host has left a cookie of the same name as the site's form token.
      await page.context().addCookies([{ name: 'csrf-token', value: 'abc', domain: HOST, path: '/' }]);
      const answer = await page.goto(`${origin}/register`);
      expect('strict-transport-security' in answer.headers()).toBe(scheme === 'https');

      await page.getByLabel('Name').first().fill(`Over ${scheme}`);
      await page.getByLabel('Password').first().fill('a long enough password');
      await page.getByRole('button', { name: 'Create account' }).click();
      await expect(page.getByRole('heading', { name: 'Keep this code safe' })).toBeVisible();
      await page.waitForLoadState();
      const { started, feed } = await page.evaluate(async () => {
        const { puzzles } = await (await fetch('/api/daily')).json();
        const start = await fetch(`/api/puzzles/${puzzles[0].id}/attempt`, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: '{}',
        });
        return {
          started: start.status,
          feed: await (await fetch(document.querySelector('link[type="application/atom+xml"]').href)).text(),
        };
      });
      expect(started).toBe(200);
      expect(feed).toContain(`"${origin}/`);
      expect((await page.context().cookies()).map(({ secure }) => secure)).toEqual([
        scheme === 'https',
        scheme === 'https',
      ]);
      await page.close();
    }
    expect(site.output).not.toContain('QUASIGRID_TRUSTED_PROXIES');
  } finally {
    await nginx.stop();
  }
});
