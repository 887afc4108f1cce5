// What the Back button shows. Playwright turns the back/forward cache off unless it is told not to.
import { daily, solvePuzzle } from '../../support/api.js';
import { fullBrowserOptions } from '../../support/chromium.js';
import { expect, test } from '../../support/fixtures.js';

for (const [cache, ignoreDefaultArgs] of [
  ['back/forward cache', ['--disable-back-forward-cache']],
  ['HTTP cache', []],
]) {
  test(`Back shows a page as it is now and not as the ${cache} has it, and keeps what was typed`, async ({
    playwright,
    baseURL,
  }) => {
    const browser = await playwright.chromium.launch({ ...fullBrowserOptions, ignoreDefaultArgs });
    try {
      const page = await browser.newPage({ baseURL, serviceWorkers: 'block' });
      // Playwright does not follow a page that comes out of the back/forward cache, so each read may have to be repeated.
      const read = (expression) => page.evaluate(expression).catch(() => 'navigating');
      await page.goto('/archive');
      await page.goto('/learn');
      await solvePuzzle(page, (await daily(page)).id);
      await read('history.back()');
      await expect.poll(() => read('location.pathname + document.body.dataset.viewer')).toMatch(/^\/archive./);

      await page.goto('/sign-in');
      await page.getByLabel('Name').fill('Half a name');
      await page.goto('/learn');
      await read('history.back()');
      await expect.poll(() => read('document.querySelector("[name=name]").value')).toBe('Half a name');
    } finally {
      await browser.close();
    }
  });
}
