// Input that the player did not mean: a held key, a finger that slides, a stray click.
import { expect, PHONE, test } from '../../support/fixtures.js';
import { playDaily } from '../../support/play.js';

for (const key of ['h', 'k', 'Enter']) {
  test(`holding ${key} does not answer the question about help`, async ({ page }) => {
    const game = await playDaily(page);
    if (key === 'Enter') await game.tool('Hint').focus();
    await page.keyboard.down(key);
    await expect(page.locator('#help-next')).toBeEnabled();
    for (let repeat = 0; repeat < 10; repeat++) await page.keyboard.down(key);
    await page.keyboard.up(key);
    await expect(page.locator('#game')).not.toHaveClass(/asking/);
    await expect(page.locator('#help-title')).toHaveText('Use help?');
    expect((await game.onServer()).assisted).toBe(false);
  });
}

test('digits still work after a click on the margin or the theme switch, and after the focus is lost', async ({
  page,
}) => {
  const game = await playDaily(page);
  const [place] = game.holes;
  await game.cell(place).click();
  const strays = [
    () => page.mouse.click(5, 400),
    () => page.getByRole('button', { name: 'Switch between light and dark' }).click(),
    () => game.cell(place).blur(),
  ];
  for (const [index, stray] of strays.entries()) {
    await stray();
    await page.keyboard.type(String(index + 1));
    await expect(game.cell(place)).toHaveText(String(index + 1));
  }
  await page.getByRole('link', { name: 'Practice' }).focus();
  await expect(game.cell(place)).toHaveCSS('outline-style', 'dotted');
});

test('a key has no tick while its symbol has duplicates', async ({ page }) => {
  const game = await playDaily(page);
  const right = game.holes.filter((place) => game.answer(place) === game.answer(game.holes[0]));
  const value = game.answer(right[0]);
  const wrong = game.holes.find((place) => !right.includes(place));
  for (const place of [wrong, ...right.slice(1)]) await game.enter(place, value);
  await expect(game.key(value)).toHaveAccessibleName(`${value}, 1 left, has duplicates`);
  await game.enter(right[0]);
  await expect(game.key(value)).toHaveText(`${value}!`);
  await game.enter(wrong);
  await expect(game.key(value)).toHaveText(`${value}✓`);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a finger that slips over a border selects one cell, and one that drags selects two', async ({
    page,
    context,
  }) => {
    const game = await playDaily(page, 9);
    const screen = await context.newCDPSession(page);
    const { x, y, width, height } = await game.cell([4, 4]).boundingBox();
    for (const [beyond, selected] of [
      [width / 2, 2],
      [10, 1],
    ]) {
      const touch = (type, ...xs) =>
        screen.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((at) => ({ x: at, y: y + height / 2 })) });
      await touch('touchStart', x + width / 2);
      await touch('touchMove', x + width + beyond);
      await touch('touchEnd');
      await expect(page.locator('[aria-selected=true]')).toHaveCount(selected);
    }
  });

  test('a tap that follows Hint at once does not answer the question about help', async ({ page }) => {
    const game = await playDaily(page);
    await page.evaluate(() =>
      ['[data-command="hint"]', '#help-next'].forEach((button) => document.querySelector(button).click()),
    );
    await expect(page.locator('#game')).not.toHaveClass(/asking/);
    await expect(page.getByRole('button', { name: 'Show a hint' })).toBeEnabled();
    expect((await game.onServer()).assisted).toBe(false);
  });
});
