import { randomUUID } from 'node:crypto';
import { daily, get, register, solvePuzzle } from '../../support/api.js';
import { PHONE, expect, expectAccessible, test } from '../../support/fixtures.js';

const uniqueName = () => `Solver ${randomUUID().slice(0, 8)}`;

test('a player finds their own line on every leaderboard without JavaScript', async ({ newDevice }) => {
  const page = await newDevice({ javaScriptEnabled: false, ...PHONE });
  const name = uniqueName();
  await register(page, name);
  await solvePuzzle(page, (await daily(page, 7)).id);

  await page.goto('/leaderboards');
  for (const link of ['Medium 7×7', 'Week', 'Month', 'All time', 'Streaks']) {
    await page.getByRole('button', { name: 'Change the leaderboard' }).click();
    await page.getByRole('link', { name: link, exact: true }).click();
    await expect(page.locator('#ranking-choices [aria-current]', { hasText: link })).toBeAttached();
    await expect(page.getByRole('link', { name: 'Groups' })).toHaveCount(1);
    await expect(page.getByRole('row').filter({ hasText: name })).toContainText('You');
  }
});

test('a friend joins a group by its link, and both are ranked there', async ({ page, context, newDevice }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/groups');
  await page.getByLabel('Name of the group').fill('Tuesday <club>');
  await page.getByRole('button', { name: 'Start the group' }).click();
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByRole('status')).toContainText('Copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expectAccessible(page);

  const friend = await newDevice({ javaScriptEnabled: false });
  await friend.goto(link);
  await friend.getByRole('button', { name: 'Join as a guest' }).click();
  await expect(friend.getByRole('heading', { level: 1 })).toHaveText('Tuesday <club>');
  await solvePuzzle(friend, (await daily(friend, 7)).id);
  await solvePuzzle(page, (await daily(page, 6)).id);

  await page.getByRole('link', { name: 'Group leaderboard' }).click();
  const names = await Promise.all([friend, page].map(async (player) => (await get(player, '/api/account')).name));
  await expect(page.locator('.ranking tbody tr')).toContainText(names);
  await expectAccessible(page);
});

test('a solve shows in the archive and the profile, and replays to the end', async ({ page }) => {
  await page.setViewportSize(PHONE.viewport);
  const { givens } = await solvePuzzle(page, (await daily(page)).id);
  const holes = givens.flat().filter((value) => !value).length;
  const emptyCells = page.getByRole('cell', { name: /^empty/ });

  await page.goto('/archive');
  await expectAccessible(page);
  await page.getByRole('link', { name: /1 solved on the day, 7 not begun/ }).click();
  await expect(page.getByRole('link', { name: 'Replay Easy 6×6' })).toBeVisible();
  await expectAccessible(page);

  await page.goto('/profile');
  await expect(page.locator('.stat', { hasText: 'Current streak' })).toContainText('1 day');
  await expect.poll(async () => (await get(page, '/api/profile')).level.games, { timeout: 60_000 }).toBe(1);
  await expectAccessible(page);

  await page.getByRole('link', { name: /^Replay Easy/ }).click();
  await expect(emptyCells).toHaveCount(holes);
  await page.getByRole('button', { name: 'Next move' }).click();
  await expect(emptyCells).toHaveCount(holes - 1);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Play again' })).toBeVisible();
  await expect(emptyCells).toHaveCount(0);
});
