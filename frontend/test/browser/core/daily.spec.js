import { readFileSync } from 'node:fs';
import { daily, get } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { gameOn, playDaily } from '../../support/play.js';

test('a stranger plays the daily to the end with one hint, and is on its leaderboard', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/');
  await expect(page.getByText('Like Sudoku, without the boxes')).toBeVisible();
  await expect(page.locator('.daily h2')).toHaveText([
    'Easy 6×6',
    'Medium 7×7',
    'Hard 8×8',
    'Expert 9×9',
    'Open 10×10',
    'Sudoku',
    'Calcudoku',
    'Futoshiki',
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
  await expect(help).toContainText('after everyone who finished without a hint');
  expect((await game.onServer()).assisted).toBe(false);
  await help.getByRole('button', { name: 'Show a hint' }).click();
  await expect(help).toContainText('Where to look');
  await expect(help.getByRole('progressbar')).toHaveAttribute('value', '1');
  await expect(page.locator('.cell.lit, .cell[data-role]').first()).toBeVisible();
  await help.getByRole('button', { name: 'Why?' }).click();
  await expect(help.getByRole('progressbar')).toHaveAttribute('value', '2');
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
  await expect(page.locator('#result-rank')).toHaveText(/^Number \d+ of \d+$/);
  for (const text of ['Your first puzzle', '1-day streak', '+25 points', '4 more puzzles today'])
    await expect(page.locator('#result')).toContainText(text);
  await expect(page.getByRole('link', { name: 'Next puzzle' })).toHaveAttribute(
    'href',
    `/play/${(await daily(page, 7)).id}`,
  );
  for (const name of ['Walk-through', 'Replay']) {
    expect((await page.request.get(await page.getByRole('link', { name }).getAttribute('href'))).status()).toBe(200);
  }
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await expect(page.getByText('Copied:')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Quasigrid · Easy 6×6, [\w ]+\n\d+:\d\d, 1 hint\n([⬜🟩🟡🔶]{6}\n){6}.* last\nhttp\S+\/play\/\d+$/u,
  );
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Share as a picture' }).click();
  expect(readFileSync(await (await download).path(), 'latin1').slice(1, 4)).toBe('PNG');
  await expectAccessible(page);

  const time = await page.locator('#result-time').textContent();
  await page.locator('#result-rank').click();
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

test('the picture of a solve shows the order of its moves, honours reduced motion, and lifts off the grid', async ({
  page,
}) => {
  const game = await playDaily(page);
  for (const place of game.holes) await game.enter(place);
  const shapeAt = ([row, col]) => page.locator('.bloom path').nth(row * 6 + col);
  await expect(shapeAt(game.holes[0])).toHaveCSS('animation-name', 'grow');
  await expect(shapeAt(game.holes[0])).toHaveAttribute('fill', '#17918b');
  await expect(shapeAt(game.holes.at(-1))).toHaveAttribute('fill', '#df6a45');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(shapeAt(game.holes[0])).toHaveCSS('animation-name', 'none');
  await page.getByRole('button', { name: 'Show the solved grid' }).click();
  await expect(page.locator('.bloom')).toBeHidden();
  await expect(page.locator('#viewport')).toHaveCSS('opacity', '1');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a newcomer’s second tap is their first move, and they can finish by touch alone', async ({ page }) => {
    await page.goto(`/play/${(await daily(page)).id}#start`);
    await expect(page.getByRole('button', { name: 'Start' })).toBeEnabled();
    await expect(page.getByRole('grid')).toBeHidden();
    await page.goto('/');
    await page.getByLabel('Letters').check();
    await page.getByRole('link', { name: 'Play an easy one now' }).tap();
    const game = await gameOn(page);
    const [first, ...others] = game.holes;
    await game.key(game.answer(first)).tap();
    await expect(game.cell(first)).toHaveText('ABCDEF'[game.answer(first) - 1]);
    for (const place of others) {
      await game.cell(place).tap();
      await game.key(game.answer(place)).tap();
    }
    await expect(page.getByText('1-day streak')).toBeInViewport({ ratio: 1 });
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
