// What the device keeps: moves that wait for the server, and the cookie that says whose they are.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { daily, get, register, startAttempt } from '../../support/api.js';
import { fullBrowserOptions } from '../../support/chromium.js';
import { expect, test } from '../../support/fixtures.js';
import { blanks } from '../../support/latin.js';
import { gameOn, leaveWithoutSending, playDaily } from '../../support/play.js';

const openProfile = ({ playwright, baseURL }, folder) =>
  playwright.chromium.launchPersistentContext(folder, {
    ...fullBrowserOptions,
    baseURL,
    serviceWorkers: 'block',
  });

/** The lengths of the queues that IndexedDB has committed. */
const durableQueues = (page) =>
  page.evaluate(async () => {
    const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await resultOf(indexedDB.open('quasigrid'));
    return (await resultOf(database.transaction('games').objectStore('games').getAll())).map(
      (text) => JSON.parse(text).queue.length,
    );
  });

test.beforeEach(({ consoleErrors }) => consoleErrors.allow(/net::ERR_|status of 40[14]/));

test('moves made offline survive a browser that is killed', async ({ playwright, baseURL }, testInfo) => {
  const open = () => openProfile({ playwright, baseURL }, testInfo.outputPath('profile'));
  const killed = await open();
  const page = await killed.newPage();
  const game = await playDaily(page, 9);
  // The browser writes cookies late too. A returning player's has long been on disk.
  const cookies = await killed.cookies();
  await killed.setOffline(true);
  const played = game.holes.slice(0, 21);
  for (const place of played) await game.enter(place);
  await expect.poll(() => durableQueues(page)).toEqual([21]);
  const { processInfo } = await (await killed.browser().newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const closed = killed.waitForEvent('close');
  // Playwright starts the browser as the leader of a process group.
  process.kill(-processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
  await closed;

  const reopened = await open();
  try {
    await reopened.addCookies(cookies);
    const home = await reopened.newPage();
    await home.goto('/');
    const saved = () =>
      get(home, `/api/attempts/${game.id}`).then(({ entries }) => played.map(([row, col]) => entries[row][col]));
    await expect.poll(saved).toEqual(played.map(game.answer));
  } finally {
    await reopened.close();
  }
});

test('a page opens with the newer of the device’s two copies', async ({ page }) => {
  const game = await playDaily(page);
  const key = `quasigrid.attempt.${game.id}`;
  await page.route('**/moves', (route) => route.abort());
  await game.enter(game.holes[0]);
  const stale = await page.evaluate((name) => localStorage.getItem(name), key);
  await game.enter(game.holes[1]);
  await expect.poll(() => durableQueues(page)).toEqual([2]);
  await page.addInitScript((entry) => localStorage.setItem(...entry), [key, stale]);
  await page.reload();
  await expect(game.cell(game.holes[1])).toHaveText(String(game.answer(game.holes[1])));
});

test('moves that the first release queued in localStorage are sent', async ({ page }) => {
  const { id, givens } = await startAttempt(page, (await daily(page)).id);
  const [row, col] = blanks(givens)[0];
  const slot = row * 6 + col;
  const saved = Array(72).fill(0);
  const released = {
    ...{
      id,
      order: 6,
      givens: givens.flat(),
      slots: saved.with(slot, 3),
      saved,
      version: 0,
      queue: [[slot, 3]],
      sent: 1,
    },
    ...{
      done: [[[slot, 0, 3]]],
      undone: [],
      checkpoint: null,
      paused: false,
      solved: false,
      ranked: true,
      assisted: false,
    },
    ...{ hints: 0, checks: 0, elapsedMillis: 0, heardAt: Date.now(), activeMillis: 0 },
  };
  await page.goto('/learn');
  await page.evaluate((game) => localStorage.setItem(`quasigrid.attempt.${game.id}`, JSON.stringify(game)), released);
  await page.goto('/');
  await expect.poll(async () => (await get(page, `/api/attempts/${id}`)).entries[row][col]).toBe(3);
});

test('play goes on where IndexedDB never opens', async ({ page }) => {
  await page.addInitScript(() => (IDBFactory.prototype.open = () => ({})));
  const game = await playDaily(page);
  await game.enter(game.holes[0]);
  await game.expectOnServer(game.holes[0], game.answer(game.holes[0]));
});

test('another player’s queue is tried once, and waits for its owner', async ({ page, context }) => {
  const game = await playDaily(page);
  await page.route('**/moves', (route) => route.abort());
  await game.enter(game.holes[0]);
  await expect(game.status).toHaveText('Offline');
  await leaveWithoutSending(page);
  await page.unroute('**/moves');
  const owner = await context.cookies();
  const answers = [];
  page.on('response', (response) => response.url().endsWith('/moves') && answers.push(response.status()));
  const visit = () => page.goto('/learn', { waitUntil: 'networkidle' });

  await context.clearCookies();
  await visit();
  await register(page, `Other${Date.now() % 1e9}`);
  await visit();
  await page.waitForFunction((id) => JSON.parse(localStorage.getItem(`quasigrid.attempt.${id}`)).refusedFor, game.id);
  await visit();
  await context.addCookies(owner);
  await visit();
  await expect.poll(() => answers).toEqual([404, 200]);
});

test('with cookies blocked, pages say so and Start starts nothing', async ({ playwright, baseURL }, testInfo) => {
  const folder = testInfo.outputPath('profile');
  mkdirSync(join(folder, 'Default'), { recursive: true });
  writeFileSync(
    join(folder, 'Default', 'Preferences'),
    JSON.stringify({ profile: { default_content_setting_values: { cookies: 2 } } }),
  );
  const profile = await openProfile({ playwright, baseURL }, folder);
  try {
    const page = await profile.newPage();
    await page.goto('/sign-in');
    await expect(page.getByText('This browser is blocking cookies')).toBeVisible();
    await page.goto(`/play/${(await daily(page)).id}`);
    await page.getByRole('button', { name: 'Start' }).click();
    await expect(page.getByRole('alert')).toContainText('Allow cookies for this site');
    await expect(page.getByRole('grid')).toHaveCount(0);
  } finally {
    await profile.close();
  }
});

test('when the cookie goes missing, every move and the full grid say so', async ({ page, context }) => {
  const game = await playDaily(page);
  await expect(page.getByText('blocking cookies')).toBeHidden();
  const cookies = await context.cookies();
  await context.clearCookies();
  for (const place of game.holes) await game.enter(place);
  await expect(game.status).toHaveText('Not saved');
  await expect(game.message).toHaveText(/^Complete, but not saved.*Allow cookies/);
  await context.addCookies(cookies);
  await page.reload();
  await gameOn(page);
  await expect(page.getByRole('heading', { name: 'Solved!' })).toBeVisible();
});

test('a busy site is left alone for as long as it asks, and then gets the moves', async ({ page, consoleErrors }) => {
  consoleErrors.allow(/status of 503/);
  await page.clock.install();
  const game = await playDaily(page);
  let refusals = 0;
  await page.route('**/moves', (route) => {
    refusals++;
    return route.fulfill({
      status: 503,
      headers: { 'Retry-After': '600' },
      json: { detail: 'The site is very busy just now.' },
    });
  });
  await game.enter(game.holes[0]);
  await expect(game.status).toHaveText('Waiting');
  await expect(game.message).toContainText('The site cannot save just now. Play on');
  await game.enter(game.holes[1]);
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await page.keyboard.type('hh');
  await expect(page.locator('#help')).toContainText('very busy');
  expect(refusals).toBe(1);
  await page.unroute('**/moves');
  await page.clock.fastForward('13:00');
  await expect(game.status).toHaveText('Saved');
  await game.expectOnServer(game.holes[1], game.answer(game.holes[1]));
});
