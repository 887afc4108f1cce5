import { post } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { finishingMoves } from '../../support/latin.js';
import { candidatesAt, gameOn, playPractice } from '../../support/play.js';

test.use({ ...PHONE, serviceWorkers: 'allow' });

test('tints are made by touch and by keyboard, offline too, and reach another device and the replay', async ({
  page,
  context,
  newDevice,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_INTERNET_DISCONNECTED/);
  const game = await playPractice(page, 'logic', 9);
  const [first, second] = game.holes;
  const [note] = candidatesAt(game.givens, second);
  await expect(game.status).toHaveText('Saved');
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await context.setOffline(true);

  await game.tool('Colour').tap();
  await game.cell(first).tap();
  await game.tool('Orange').tap();
  await expect(game.cell(first)).toHaveAccessibleName(/^empty, orange cell, /);
  await expect(game.cell(first)).toHaveCSS('background-image', /repeating-linear-gradient/);
  for (const button of await page.locator('#controls button').all()) {
    const { width, height } = await button.boundingBox();
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
    await expect(button).toBeInViewport({ ratio: 1 });
  }

  await game.cell(second).tap();
  await page.keyboard.type(`gn${note}x`);
  await expect(game.cell(second)).toHaveAccessibleName(new RegExp(`purple cell, purple note ${note}, `));
  await expect(game.speech).toContainText(`purple cell, purple note ${note}`);
  await expect(game.cell(second)).not.toHaveCSS('background-image', /repeating/);
  await page.keyboard.type('u');
  await expect(game.cell(second)).toHaveAccessibleName(new RegExp(`notes ${note}, purple note ${note}, `));
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(game.tool('Orange')).toBeHidden();

  await context.setOffline(false);
  await expect(game.status).toHaveText('Saved');
  const laptop = await newDevice({ storageState: { cookies: await context.cookies(), origins: [] } });
  await laptop.goto(page.url());
  const there = await gameOn(laptop);
  await expect(there.cell(first)).toHaveAttribute('data-tints', '2');
  await expect(there.cell(second).locator('[data-tints="3"]')).toHaveText(String(note));

  const { version } = await game.onServer();
  await post(laptop, `/api/attempts/${game.id}/moves`, { version, moves: finishingMoves(game.givens) });
  await laptop.goto(`/replay/${game.id}`);
  await laptop.getByRole('button', { name: 'Next move' }).click();
  await expect(laptop.getByRole('cell', { name: 'orange cell' })).toHaveCSS('background-image', /gradient/);
});
