import { get, post, signInAsAdmin } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { playDaily } from '../../support/play.js';

test.use(PHONE);

test('a deep daily solved by hints shows its walls, each linked to its step of the walk-through', async ({ page }) => {
  const game = await playDaily(page, 8);
  let { version, status } = await game.onServer();
  while (status !== 'solved') {
    const { moves } = await post(page, `/api/attempts/${game.id}/hint`, { stage: 3 });
    ({ version, status } = await post(page, `/api/attempts/${game.id}/moves`, { version, moves }));
  }
  await page.reload();
  await page.getByRole('link', { name: 'Walk-through' }).click();

  const walls = page.getByRole('region', { name: 'The hard spots' }).getByRole('link');
  await expect(walls.first()).toContainText('With a hint');
  expect(await walls.count()).toBeGreaterThanOrEqual(3);
  await expectAccessible(page);

  for (const wall of [walls.last(), walls.first()]) {
    const step = /#step-(\d+)/.exec(await wall.getAttribute('href'))[1];
    await wall.click();
    await expect(page.locator('[data-part=count]')).toContainText(`Step ${step} of`);
    await expect(page.locator('[data-part=title]')).not.toContainText('single');
    await expect(page.getByRole('button', { name: 'Next', exact: true })).toBeInViewport();
  }
});

test('the form makes a deep pack by default, and the review shows its measures', async ({ page }) => {
  await signInAsAdmin(page);
  await page.goto('/admin/packs/new?start=custom');
  await page.getByLabel('Title').fill('Deep ones');
  await page.getByLabel('Order').selectOption('10');
  await page.getByLabel('Puzzles', { exact: true }).fill('2');
  await expect(page.getByText('at least 2 walls')).toBeVisible();
  await expect(page.getByLabel('Required technique')).toBeHidden();
  await page.getByRole('button', { name: 'Generate the pack' }).click();

  await expect(page.getByText('Guess odds', { exact: true })).toHaveCount(2, { timeout: 200_000 });
  const { puzzles } = await get(page, `/api/admin/packs/${/packs\/(\d+)/.exec(page.url())[1]}/export?format=json`);
  expect(puzzles.map(({ walls, guessOdds }) => walls >= 2 && guessOdds <= 0.25)).toEqual([true, true]);
});
