import { daily, get } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { gameOn, playDaily } from '../../support/play.js';

test('a stranger plays the daily to the end with one hint, and is on its leaderboard', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/');
  await expect(page.getByText('each row and each column holds every symbol once')).toBeVisible();
  await expect(page.locator('.daily h2')).toHaveText([
    'Easy 6×6',
    'Medium 7×7',
    'Hard 8×8',
    'Expert 9×9',
    'Open 10×10',
  ]);
  await expect(page.getByText(/New puzzles in .*min, at \d/)).toBeVisible();
  await page.getByRole('link', { name: 'Easy 6×6' }).click();
  await expect(page.getByText('pausing does not stop it')).toBeVisible();
  await expect(page.locator('.cell')).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Start' }).click();
  const game = await gameOn(page);

  const help = page.locator('#help');
  await game.tool('Hint').click();
  await expect(help).toContainText('marks this solve as assisted');
  expect((await game.onServer()).assisted).toBe(false);
  await help.getByRole('button', { name: 'Show a hint' }).click();
  await expect(help).toContainText('1 of 3: where to look');
  await expect(page.locator('.cell.lit, .cell[data-role]').first()).toBeVisible();
  await help.getByRole('button', { name: 'Why?' }).click();
  await expect(help).toContainText('2 of 3: why');
  await expect(help.getByRole('link', { name: 'Learn this' })).toHaveAttribute('href', /^\/learn\/.*single/);
  await expectAccessible(page);
  await help.getByRole('button', { name: 'Show the move' }).click();
  await expect(page.locator('[data-role=place]')).toHaveCount(1);
  await help.getByRole('button', { name: 'Apply' }).click();
  await expect(help).toBeHidden();
  await expect.poll(async () => (await game.onServer()).entries.flat().filter(Boolean).length).toBe(1);

  const { entries } = await game.onServer();
  for (const place of game.holes.filter(([row, col]) => !entries[row][col])) await game.enter(place);
  await expect(page.getByRole('heading', { name: 'Solved!' })).toBeVisible();
  await expect(page.locator('#result-help')).toHaveText('1 hint');
  await expect(page.locator('#result-rank')).toHaveText(/^\d+ of \d+$/);
  await expect(page.getByRole('link', { name: 'Next puzzle' })).toHaveAttribute(
    'href',
    `/play/${(await daily(page, 7)).id}`,
  );
  for (const name of ['Walk-through', 'Replay']) {
    expect((await page.request.get(await page.getByRole('link', { name }).getAttribute('href'))).status()).toBe(200);
  }
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('Copied:')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Quasigrid · Easy 6×6, [\w ]+\n\S+ \d+:\d\d, 1 hint, rank \d+ of \d+\nhttp\S+\/play\/\d+$/,
  );
  await expectAccessible(page);

  const time = await page.locator('#result-time').textContent();
  await page.getByRole('link', { name: 'Leaderboard', exact: true }).click();
  await expect(page.locator('tr.is-you')).toContainText((await get(page, '/api/account')).name);
  await page.goto('/');
  await expect(page.getByRole('link', { name: 'Easy 6×6' })).toContainText(`Solved in ${time}`);
  await expect(page.getByText('1-day streak')).toBeVisible();
});

test('a puzzle can be finished by keyboard alone', async ({ page }) => {
  const tabTo = async (target) => {
    for (let tabs = 0; tabs < 30 && !(await target.evaluate((element) => element.matches(':focus'))); tabs++)
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  };
  await page.goto('/');
  await tabTo(page.getByRole('link', { name: 'Easy 6×6' }));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Start' })).toBeEnabled();
  await tabTo(page.getByRole('button', { name: 'Start' }));
  await page.keyboard.press('Enter');
  const game = await gameOn(page);

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+Home');
  for (const [row, givens] of game.givens.entries()) {
    for (const [col, given] of givens.entries()) {
      if (!given) await page.keyboard.type(String(game.answer([row, col])));
      await page.keyboard.press('ArrowRight');
    }
    await page.keyboard.press('Home');
    await page.keyboard.press('ArrowDown');
  }
  await expect(page.getByRole('region', { name: 'Solved!' })).toBeFocused();
  expect(await game.onServer()).toMatchObject({ status: 'solved', assisted: false });
});

test('the celebration honours reduced motion', async ({ page }) => {
  const game = await playDaily(page);
  for (const place of game.holes) await game.enter(place);
  await expect(game.cell([0, 0])).toHaveCSS('animation-name', 'wave');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(game.cell([0, 0])).toHaveCSS('animation-name', 'none');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a puzzle can be finished by touch alone', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'Easy 6×6' }).tap();
    await page.getByRole('button', { name: 'Start' }).tap();
    const game = await gameOn(page);
    for (const place of game.holes) {
      await game.cell(place).tap();
      await game.key(game.answer(place)).tap();
    }
    await expect(page.getByRole('link', { name: 'Next puzzle' })).toBeInViewport({ ratio: 1 });
    await page.goBack();
    await expect(page.getByRole('link', { name: 'Easy 6×6' })).toContainText('Solved in');
  });

  test('a first visit leads through the tutorial', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'New here?' }).tap();
    const key = (value) => page.locator(`.key[value="${value}"]`).tap();
    await key(2);
    await expect(page.locator('#message')).toContainText('Duplicate');
    await expect(page.getByText('Step 1 of 4')).toBeVisible();
    await expectAccessible(page);
    await key(3);
    await expect(page.getByText('Step 2 of 4')).toBeVisible();
    await key(2);
    await page.getByRole('button', { name: 'Notes' }).tap();
    await key(2);
    await key(3);
    await expect(page.getByText('Step 4 of 4')).toBeVisible();
    for (const [cell, value] of [
      [13, 3],
      [9, 1],
      [4, 2],
      [7, 3],
      [8, 3],
      [11, 2],
    ]) {
      await page.getByRole('gridcell').nth(cell).tap();
      await key(value);
    }
    await page.getByRole('link', { name: 'Play today’s puzzles' }).tap();
    await expect(page).toHaveURL('/');
  });
});
