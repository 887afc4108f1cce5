import { expect, expectAccessible, PHONE, test } from '../support/fixtures.js';
import { gameOn } from '../support/play.js';

const PUZZLE = ['.3.7...', '.2....7', '3.....2', '.1.....', '6..2..3', '5...1..', '45..71.'];

const button = (page, name) => page.getByRole('button', { name, exact: true });
const symbolsOn = async (page) =>
  (await page.getByRole('gridcell').allTextContents()).map((text) => text || '.').join('');

test('a typed puzzle is graded, played with a hint, and finished in a second browser from its link', async ({
  page,
  newDevice,
}) => {
  await page.goto('/own');
  await page.getByRole('gridcell').first().click();
  await page.keyboard.type(PUZZLE.join(''));
  await page.reload();
  await button(page, 'Check it').click();
  await expect(page.getByRole('heading', { name: 'It has one solution' })).toBeVisible();
  await expect(page.locator('#grade')).toHaveText(/^[A-Z][a-z]+ 7×7$/);
  expect(await symbolsOn(page)).toBe(PUZZLE.join(''));
  await button(page, 'Share a link').click();
  await expect(page.locator('#link')).toHaveText(/\/play\/\d{16}$/);
  const link = await page.locator('#link').textContent();
  await expectAccessible(page);

  await button(page, 'Play it').click();
  await page.waitForURL(link);
  const game = await gameOn(page);
  await expect(page.locator('#unranked')).toBeVisible();
  await game.tool('Hint').click();
  await button(page, 'Why?').click();
  await button(page, 'Show the move').click();
  await button(page, 'Apply').click();
  await expect.poll(async () => (await game.onServer()).entries.flat().filter(Boolean).length).toBe(1);

  const friend = await newDevice();
  await friend.goto(link);
  await button(friend, 'Start').click();
  const theirs = await gameOn(friend);
  expect(theirs.id).not.toBe(game.id);
  for (const hole of theirs.holes) await theirs.enter(hole);
  await expect(friend.getByRole('heading', { name: 'Solved!' })).toBeVisible();
  await expect(friend.locator('#result-rank')).toHaveText('Unranked');
});
