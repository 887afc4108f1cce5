// The shared site's clock cannot be moved, so these tests rewrite the two answers that change at midnight.
import { daily } from '../../support/api.js';
import { expect, test } from '../../support/fixtures.js';
import { gameOn, playDaily } from '../../support/play.js';

const unrank = (page) =>
  page.route(/\/attempt$|\/attempts\/\d+$/, async (route) =>
    route.fulfill({ json: { ...(await (await route.fetch()).json()), ranked: false } }),
  );

test.afterEach(({ page }) => page.unrouteAll({ behavior: 'wait' }));

const turnTheDay = (page) =>
  page.route('**/api/daily', (route) => route.fulfill({ json: { date: '9999-01-01' } }), { times: 1 });

const returnToTab = (page) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

test('the home page reloads when the site’s day turns, and not when only the device’s does', async ({ page }) => {
  await page.clock.install();
  await page.goto('/');
  await page.evaluate(() => (window.original = true));
  await Promise.all([
    page.waitForEvent('requestfinished', (request) => request.url().endsWith('/api/daily')),
    page.clock.fastForward('26:00:00'),
  ]);
  await expect(page.getByText('New puzzles are out')).toBeVisible();
  expect(await page.evaluate(() => window.original)).toBe(true);
  await turnTheDay(page);
  await Promise.all([page.waitForEvent('load'), page.clock.fastForward('00:30')]);
  expect(await page.evaluate(() => window.original)).toBeUndefined();
});

test('a Start page from yesterday reloads on return, and a game in progress does not', async ({ page }) => {
  await page.goto(`/play/${(await daily(page)).id}`);
  await turnTheDay(page);
  await Promise.all([page.waitForEvent('load'), returnToTab(page)]);

  await page.getByRole('button', { name: 'Start' }).click();
  await gameOn(page);
  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await Promise.all([page.waitForResponse(/\/attempts\/\d+$/), returnToTab(page)]);
  expect(asked).not.toContain('/api/daily');
});

test('a Start that comes too late for the promised rank says so', async ({ page }) => {
  await unrank(page);
  const game = await playDaily(page);
  await expect(game.message).toContainText('This solve will be unranked');
  await game.enter(game.holes[0]);
  await expect(page.locator('.bar').getByText('Unranked')).toBeVisible();
});

test('a game that outlasts its ranking says so when it does', async ({ page }) => {
  await page.clock.install();
  const game = await playDaily(page);
  await expect(page.locator('#unranked')).toBeHidden();
  await unrank(page);
  await page.clock.fastForward('50:00:00');
  await expect(game.message).toContainText('This solve will be unranked');
});
