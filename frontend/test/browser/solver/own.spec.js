import { EXAMPLES } from '../../../src/js/solver/workbench/examples.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { complete } from '../../support/latin.js';
import { gameOn } from '../../support/play.js';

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
  await expect(page.locator('#unranked')).toBeHidden();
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
  await expect(friend.locator('#result-finish')).toContainText('Your first puzzle');
});

test('a pasted or uploaded puzzle shows its clash, and its solution only when asked', async ({
  newDevice,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 400/);
  const page = await newDevice(PHONE);
  await page.goto('/own');
  await button(page, 'Paste or upload').tap();
  await page.getByLabel('Your puzzle', { exact: true }).fill('1 2 3 0 0\n. . . 4 .\n. . . . 4\n. . . . .\n2 . . . .');
  await button(page, 'Read it').tap();
  await expect(button(page, '0 is a blank')).toBeVisible();
  await expectAccessible(page);
  await button(page, '0 is a blank').tap();
  await expect(page.getByRole('heading', { name: 'It has no solution' })).toBeVisible();
  await expect(page.getByRole('gridcell', { name: 'wrong' })).toHaveText(['1', '2', '3', '4', '4']);
  await expect(button(page, 'Play it')).toBeHidden();
  await expectAccessible(page);

  await button(page, 'Paste or upload').tap();
  const squares = [[[1]], PUZZLE.map((row) => [...row].map((cell) => Number(cell) || 0))].map((givens) => ({ givens }));
  const buffer = Buffer.from(JSON.stringify({ puzzles: squares }));
  await page.locator('#file').setInputFiles({ name: 'two.json', mimeType: 'application/json', buffer });
  await expect(page.locator('#wrong-size')).toBeVisible();
  await button(page, 'Next').tap();
  await button(page, 'Use this square').tap();
  await expect(page.getByRole('heading', { name: 'It has one solution' })).toBeVisible();
  await button(page, 'Show a solution').tap();
  await expect(page.getByRole('dialog').getByRole('cell')).toHaveText(complete(squares[1].givens).flat().map(String));

  await page.goto('/solver');
  await button(page, 'Small').tap();
  await page.getByRole('link', { name: 'Play this puzzle' }).tap();
  await expect(button(page, 'Play it')).toBeVisible();
  expect(await symbolsOn(page)).toBe(EXAMPLES.small().replace(/\s/g, ''));
});
