import { daily, register, solvePuzzle } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { expectFits, expectNoHardCodedEnglish, PSEUDO_LOCALE } from '../../support/languages.js';

test('the switch works without JavaScript, and comes back to the same page', async ({ newDevice }) => {
  const page = await newDevice({ ...PHONE, javaScriptEnabled: false });
  await page.goto('/leaderboards/week');
  await page.getByRole('link', { name: 'Language' }).click();
  await page.getByRole('button', { name: '简体中文' }).click();
  await expect(page).toHaveURL('/leaderboards/week');
  await expect(page.locator('html')).toHaveAttribute('lang', 'zh-Hans');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('排行榜');
});

test('German pages fit a 360 px phone', async ({ newDevice }) => {
  const page = await newDevice({ ...PHONE, locale: 'de-DE' });
  for (const path of ['/sign-in', '/register', '/recover', '/offline', '/tutorial', '/language']) {
    await page.goto(path);
    await expectFits(page);
  }
  await expectAccessible(page);
  await register(page, `Gast${Date.now() % 1e9}`);
  await solvePuzzle(page, (await daily(page, 6)).id);
  const { date } = await (await page.request.get('/api/daily')).json();
  for (const path of ['/account', '/archive', `/archive/${date}`, '/leaderboards', '/leaderboards/week']) {
    await page.goto(path);
    await expect(page.locator('html')).toHaveAttribute('lang', 'de');
    await expectFits(page);
  }
});

test('what scripts write holds no hard-coded English', async ({ newDevice }) => {
  const page = await newDevice(PSEUDO_LOCALE);
  await page.goto('/archive');
  await expect(page.locator('[data-countdown]')).toContainText(/\d/);
  await expectNoHardCodedEnglish(page, { within: '.archive' });
  await page.goto('/tutorial');
  await expect(page.locator('#instruction-step')).toHaveText('Šţéþ 1 óƒ 4');
  await expectNoHardCodedEnglish(page, { within: '.instruction' });
});

test('the pages kept for offline play follow a change of language', async ({ newDevice }) => {
  const page = await newDevice({ serviceWorkers: 'allow' });
  const keptLanguages = () =>
    page.evaluate(async () => {
      const kept = await Promise.all(['/', '/offline'].map((path) => caches.match(path, { ignoreVary: true })));
      return [(await caches.keys()).length, ...kept.map((response) => response?.headers.get('Content-Language'))];
    });
  await page.goto('/language?next=/archive');
  await expect.poll(keptLanguages).toEqual([1, 'en', 'en']);
  await page.getByRole('button', { name: 'Español' }).click();
  await expect(page).toHaveURL(/archive$/);
  await expect.poll(keptLanguages).toEqual([1, 'es', 'es']);
});

test('the play page shows its whole date and every tool, in the longest languages', async ({ newDevice }) => {
  for (const locale of ['de-DE', 'es-ES']) {
    const page = await newDevice({ locale });
    await page.goto(`/play/${(await daily(page, 6)).id}`);
    await page.locator('#start').click();
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 800 });
      const date = page.locator('.bar-title a');
      await expect(date).toBeVisible();
      expect(await date.evaluate((link) => link.scrollWidth - link.clientWidth)).toBe(0);
      await expectFits(page);
    }
  }
});
