import { readdirSync, readFileSync } from 'node:fs';
import { tokenize } from 'espree';
import { daily, register, solvePuzzle } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { inEnglish } from '../../support/messages.js';
import { playDaily } from '../../support/play.js';

const BUDGET_BYTES = 45_000;

for (const locale of readdirSync(new URL('../../../../src/main/resources/messages/', import.meta.url))) {
  test(`in ${locale}, the play page’s scripts and styles come to at most 45 kB as sent, and none is from another host`, async ({
    newDevice,
    baseURL,
  }) => {
    const page = await newDevice({ locale });
    const game = await playDaily(page, 10);
    await page.keyboard.type('fhh');
    await expect(game.status).toHaveAttribute('data-status', 'saved');
    await expect(page.locator('html')).toHaveAttribute('lang', locale);
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name, encodedBodySize }) => ({ name, encodedBodySize })),
    );
    expect(loaded.filter(({ name }) => !name.startsWith(baseURL))).toEqual([]);
    const code = loaded.filter(({ name }) => /\.(js|css)$/.test(name));
    expect(code.map(({ name }) => name.split('/').at(-1))).toEqual(
      expect.arrayContaining(['main.js', 'play.css', 'theme.js']),
    );
    for (const { name, encodedBodySize } of code) expect(encodedBodySize, name).toBeGreaterThan(0);
    expect(code.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0)).toBeLessThanOrEqual(BUDGET_BYTES);
  });
}

test('scripts are sent without their comments and with their messages, and lose nothing else', async ({ request }) => {
  const [assets] = /\/assets\/\w+\//.exec(await (await request.get('/')).text());
  const source = new URL('../../../src/', import.meta.url);
  const tokensOf = (code) =>
    tokenize(code, { ecmaVersion: 'latest', sourceType: 'module' })
      .map(({ value }) => value)
      .join(' ');
  const scripts = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(scripts).toContain('js/core/play/main.js');
  for (const name of scripts) {
    const sent = await (await request.get(assets + name)).text();
    expect(sent, name).not.toMatch(/^\s*\/\//m);
    expect(tokensOf(sent), name).toBe(tokensOf(inEnglish(readFileSync(new URL(name, source), 'utf8'))));
  }
});

test('the chosen theme is in place before the first paint of the next page', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.body) window.themeWhenBodyBegan ??= document.documentElement.dataset.theme ?? 'none';
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto('/tutorial');
  expect(await page.evaluate(() => window.themeWhenBodyBegan)).toBe('dark');
});

test('the menu works on a phone without JavaScript', async ({ newDevice }) => {
  const page = await newDevice({ ...PHONE, javaScriptEnabled: false });
  await page.goto('/');
  await page.getByRole('button', { name: 'Menu' }).tap();
  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Sign in' }).tap();
  await expect(page).toHaveURL('/sign-in');
});

test('a link to a puzzle has a preview, and a wrong link a way home', async ({ page, consoleErrors }) => {
  await page.goto(`/play/${(await daily(page)).id}`);
  await expect(page.locator('[property="og:title"]')).toHaveAttribute('content', /^Easy 6×6, /);
  const image = await page.request.get(await page.locator('[property="og:image"]').getAttribute('content'));
  expect(image.headers()['content-type']).toBe('image/png');

  consoleErrors.allow(/status of 404/);
  await page.goto('/play/987654321');
  await expect(page.getByText('There is no such puzzle')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Today’s puzzles' }).click();
  await expect(page).toHaveURL('/');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  const PAGES = [
    '/',
    '/offline',
    '/practice',
    '/drills',
    '/sprint',
    '/exam',
    '/exam/learn',
    '/exam/question',
    '/packs',
    '/archive',
    '/leaderboards',
    '/groups',
    '/learn',
    '/why',
    '/solver',
    '/profile',
    '/account',
  ];

  test('every page in the menu is accessible, fits the screen, and loads without shifting', async ({ page }) => {
    test.slow();
    await register(page, `Tourist${Date.now() % 1e9}`);
    await solvePuzzle(page, (await daily(page)).id);
    await playDaily(page, 9);
    await page.addInitScript(() => {
      window.shifted = [];
      new PerformanceObserver((list) => {
        for (const { sources } of list.getEntries())
          window.shifted.push(...sources.map(({ node }) => node?.outerHTML?.slice(0, 80) ?? node?.textContent));
      }).observe({ type: 'layout-shift', buffered: true });
    });
    for (const path of [page.url(), ...PAGES]) {
      expect((await page.goto(path)).status(), path).toBe(200);
      await expectAccessible(page);
      expect.soft(await page.evaluate(() => window.shifted), `what shifted on ${path}`).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), `the width of ${path}`).toBe(360);
    }
  });
});
