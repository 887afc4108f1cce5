// Faults that players of other puzzle sites report: lost moves, overwritten progress and unreliable times.
import { daily, post, register } from '../../support/api.js';
import { fullBrowserOptions } from '../../support/chromium.js';
import { expect, test } from '../../support/fixtures.js';
import { gameOn, leaveWithoutSending, playDaily } from '../../support/play.js';

const keptPage = (page, address) =>
  page.evaluate(async (url) => (await (await caches.match(url, { ignoreVary: true }))?.text()) ?? '', address);

test.beforeEach(({ consoleErrors }) => consoleErrors.allow(/net::ERR_|status of 409/));

test.describe('1. moves never vanish', () => {
  test('the page says saving, saved and offline, and sends the queue on return', async ({ page, context }) => {
    const game = await playDaily(page);
    const [first, second] = game.holes;
    const held = new Promise((resolve) => page.route('**/moves', resolve, { times: 1 }));
    await game.enter(first);
    await expect(game.status).toHaveText('Saving');
    await (await held).continue();
    await expect(game.status).toHaveText('Saved');

    await context.setOffline(true);
    await game.enter(second);
    await expect(game.status).toHaveText('Offline');
    await context.setOffline(false);
    await expect(game.status).toHaveText('Saved');
    await game.expectOnServer(second, game.answer(second));
  });

  test('moves in a tab that was unloaded offline are sent by the next page', async ({ newDevice, gateway }) => {
    const page = await newDevice({ baseURL: gateway.url });
    const game = await playDaily(page);
    gateway.disconnect();
    await game.enter(game.holes[0]);
    await expect(game.status).toHaveText('Offline');
    await leaveWithoutSending(page);
    gateway.connect();
    expect((await game.onServer()).version).toBe(0);
    await page.goto('/');
    await game.expectOnServer(game.holes[0], game.answer(game.holes[0]));
  });

  test('a batch whose answer is lost is saved once', async ({ page }) => {
    const game = await playDaily(page);
    await page.route('**/moves', (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await game.enter(game.holes[0]);
    await expect(game.message).toHaveText('Back online.');
    expect((await game.onServer()).version).toBe(1);
  });

  test('play goes on when the device refuses to store anything', async ({ page, context }) => {
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    const game = await playDaily(page);
    await context.setOffline(true);
    await game.enter(game.holes[0]);
    await expect(game.message).toContainText('Keep this tab open');
    await context.setOffline(false);
    await game.expectOnServer(game.holes[0], game.answer(game.holes[0]));
  });

  test('a begun puzzle reopens and plays offline, before and after an update', async ({ newDevice, gateway }) => {
    const page = await newDevice({ baseURL: gateway.url, serviceWorkers: 'allow' });
    const game = await playDaily(page);
    const address = page.url();
    await expect.poll(() => keptPage(page, address)).toContain('data-attempt');

    gateway.disconnect();
    await page.goto('/archive');
    await page.getByRole('link', { name: /Easy 6×6/ }).click();
    await game.enter(game.holes[0]);
    await page.reload();
    await expect(game.cell(game.holes[0])).toHaveText(String(game.answer(game.holes[0])));
    await expect(game.status).toHaveText('Offline');

    gateway.connect();
    gateway.release('abcdef123456');
    await page.goto('/');
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual(['quasigrid-abcdef123456']);
    await game.expectOnServer(game.holes[0], game.answer(game.holes[0]));

    gateway.disconnect();
    await page.goto(address);
    await expect(page.locator('html')).toHaveAttribute('data-release', 'abcdef123456');
    for (const place of game.holes.slice(1)) await game.enter(place);
    await expect(game.message).toContainText('Complete!');

    // The very first page after an update has the new scripts, though the old worker serves it.
    gateway.connect();
    gateway.release('fedcba654321');
    await page.reload();
    await expect(page.locator('html')).toHaveAttribute('data-release', 'fedcba654321');
    await expect(page.getByRole('heading', { name: 'Solved!' })).toBeVisible();
  });

  test('pages kept for offline play outlast a failed sign-in, but not their player', async ({
    newDevice,
    consoleErrors,
  }) => {
    consoleErrors.allow(/status of 40/);
    const page = await newDevice({ serviceWorkers: 'allow' });
    await playDaily(page);
    const address = page.url();
    await expect.poll(() => keptPage(page, address)).toContain('data-attempt');
    await page.goto('/sign-in');
    await page.getByLabel('Name').fill('Nobody at all');
    await page.getByLabel('Password').fill('not the password');
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page.getByRole('alert')).toBeVisible();
    expect(await keptPage(page, address)).toContain('data-attempt');
    await page.context().clearCookies();
    await page.goto('/');
    await expect.poll(() => keptPage(page, address)).toContain('data-phase="start"');
  });

  test('the site is installable', async ({ playwright, baseURL }) => {
    // Chromium installs nothing from the private profiles that other tests use.
    const profile = await playwright.chromium.launchPersistentContext('', {
      ...fullBrowserOptions,
      baseURL,
    });
    try {
      const page = await profile.newPage();
      await page.goto('/');
      const browser = await profile.newCDPSession(page);
      expect(await browser.send('Page.getAppManifest')).toMatchObject({ errors: [], manifest: { name: 'Quasigrid' } });
      expect(await browser.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
    } finally {
      await profile.close();
    }
  });
});

test.describe('2. progress is merged, never overwritten', () => {
  test('two devices keep both sides’ moves, and a collision is reported', async ({ page, context, newDevice }) => {
    const here = await playDaily(page);
    const phone = await newDevice({ storageState: { cookies: await context.cookies(), origins: [] } });
    await phone.goto(page.url());
    const there = await gameOn(phone);
    const [mine, theirs, contested, noted] = here.holes;

    await phone.context().setOffline(true);
    for (const [game, own, value] of [
      [there, theirs, 2],
      [here, mine, 1],
    ]) {
      await game.enter(own);
      await game.enter(contested, value);
      await game.cell(noted).click();
      await game.cell(noted).press(`Shift+Digit${value}`);
    }
    await expect.poll(async () => (await here.onServer()).notes[noted[0]][noted[1]]).toEqual([1]);
    await phone.context().setOffline(false);

    await expect(there.message).toContainText(`Its entry stays at row ${contested[0] + 1}, column ${contested[1] + 1}`);
    await here.expectOnServer(theirs, here.answer(theirs));
    expect((await here.onServer()).notes[noted[0]][noted[1]]).toEqual([1, 2]);
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    for (const game of [here, there]) {
      for (const place of [mine, theirs]) await expect(game.cell(place)).toHaveText(String(game.answer(place)));
      await expect(game.cell(contested)).toHaveText('1');
    }
  });

  test('two tabs that are both offline lose nothing', async ({ page, context }) => {
    const first = await playDaily(page);
    const tab = await context.newPage();
    await tab.goto(page.url());
    const second = await gameOn(tab);
    const [a, b] = first.holes;
    await context.setOffline(true);
    await first.enter(a);
    await expect(second.cell(a)).toHaveText(String(first.answer(a)));
    await second.enter(b);
    await tab.close();
    await context.setOffline(false);
    for (const place of [a, b]) await first.expectOnServer(place, first.answer(place));
  });

  test('a guest’s open tab carries on after signing in to an account that has begun the puzzle', async ({
    page,
    newDevice,
    consoleErrors,
  }) => {
    consoleErrors.allow(/status of 404/);
    const account = { name: `Merger${Date.now() % 1e9}`, password: 'a long enough password' };
    const laptop = await newDevice();
    await register(laptop, account.name, account.password);
    const theirs = await playDaily(laptop);
    const guest = await playDaily(page);
    await post(page, '/api/session', account);
    await guest.enter(guest.holes[1]);
    const onAccount = await gameOn(laptop);
    await onAccount.expectOnServer(theirs.holes[1], theirs.answer(theirs.holes[1]));
    await expect(guest.status).toHaveText('Saved');
    const onDevice = await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('attempt')));
    expect(onDevice).toEqual([`quasigrid.attempt.${onAccount.id}`]);
  });

  test('a tab left open never starts the clock of whoever plays on the device next', async ({
    page,
    context,
    consoleErrors,
  }) => {
    consoleErrors.allow(/status of 404/);
    const game = await playDaily(page);
    await context.clearCookies();
    await register(page, `Next${Date.now() % 1e9}`);
    await game.enter(game.holes[0]);
    await expect(game.status).toHaveText('Not saved');
    expect((await page.request.get(`/api/puzzles/${game.puzzleId}/attempt`)).status()).toBe(404);
  });
});

test.describe('3. times are true', () => {
  test('the timer does not drift while its ticks are withheld, and a pause stops only the active time', async ({
    page,
  }) => {
    await page.clock.install();
    await playDaily(page);
    await page.clock.fastForward('10:00');
    await expect(page.getByRole('timer')).toHaveText(/^10:[0-2]\d$/);
    await page.getByRole('button', { name: 'Pause' }).click();
    await expect(page.getByRole('grid')).toBeHidden();
    const [active] = /You have played for 0:\d\d/.exec(await page.locator('#pause-times').textContent());
    await page.clock.fastForward('05:00');
    await expect(page.locator('#pause-times')).toContainText(`${active}. The leaderboard’s clock runs on: 15:`);
    await page.reload();
    await page.getByRole('button', { name: 'Resume' }).click();
    await expect(page.getByRole('grid')).toBeVisible();
  });

  test('a solved time is the server’s, whatever the device’s clock does later', async ({ page }) => {
    const game = await playDaily(page);
    for (const place of game.holes) await game.enter(place);
    await expect(page.locator('#result-time')).toBeVisible();
    const seconds = Math.floor((await game.onServer()).elapsedMillis / 1000);
    const time = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
    await expect(page.locator('#result-time')).toHaveText(time);
    await page.clock.install({ time: Date.now() + 86_400_000 });
    await page.goto(`/play/${(await daily(page)).id}`);
    await page.clock.fastForward('30:00');
    await expect(page.locator('#result-time')).toHaveText(time);
  });
});
