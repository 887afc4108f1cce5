import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { daily, startAttempt } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { workbook } from '../../support/workbook.js';

async function solve(page, text) {
  await page.getByLabel('Your square', { exact: true }).fill(text);
  await page.getByRole('button', { name: 'Solve' }).click();
}

test('a pasted square is completed, plotted and downloaded in its own symbols', async ({ page }) => {
  await page.goto('/solver');
  await solve(page, ['abcde.', ...Array(5).fill('......')].join('\n'));

  await expect(page.getByRole('status').filter({ hasText: 'Completed' })).toContainText('other completions');
  await expect(page.getByRole('cell', { name: /^given/ })).toHaveCount(5);
  await expect(page.getByRole('cell', { name: /^forced/ })).toHaveText(['f']);
  await expect(page.getByRole('cell', { name: /^searched/ })).toHaveCount(30);
  await expect(page.getByRole('img', { name: /Conflicts went from \d+ to 0/ })).toBeVisible();
  await expectAccessible(page);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'CSV' }).click(),
  ]);
  const saved = (await readFile(await download.path(), 'utf8')).trim().split(/\s+|,/);
  expect(saved).toEqual(await page.getByRole('cell').allTextContents());
});

test('an uploaded file with a doubtful 0 asks what it means', async ({ page, consoleErrors }) => {
  consoleErrors.allow(/status of 400/);
  await page.goto('/solver');
  const buffer = Buffer.from('\uFEFF0;1;2\r\n1;2;0\r\n2;0;1\r\n', 'utf16le');
  await page.locator('#file').setInputFiles({ name: 'mine.csv', mimeType: 'text/csv', buffer });

  await expect(page.getByRole('alert')).toContainText('mine.csv: Line 1: 0 could be a blank or a symbol');
  await expectAccessible(page);
  await page.getByRole('button', { name: '0 is a blank' }).click();
  await expect(page.getByRole('cell', { name: /^forced/ })).toHaveText(['3', '3', '3']);
  await expect(page.locator('#explanation')).toHaveText('This is the only completion.');
});

test('a workbook is asked about its margin, and its sheets are stepped through', async ({ page, consoleErrors }) => {
  consoleErrors.allow(/status of 400/);
  await page.goto('/solver');
  const buffer = workbook(['\n,2,,,4\n,,1\n,,,4\n,3,,,1', '1,,,3\n,4\n,,3\n2,,,4']);
  await page.locator('#file').setInputFiles({ name: 'mine.xlsx', mimeType: 'application/octet-stream', buffer });

  await expect(page.getByRole('alert')).toContainText('could be a margin');
  await expect(page.locator('#trouble').getByRole('button')).toHaveText(['Leave them out', 'It is all one square']);
  await page.getByRole('button', { name: 'Leave them out' }).click();
  await expect(page.getByRole('cell')).toHaveText([...'2314413212433421']);
  await expect(page.locator('#verdict')).toBeFocused();
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByRole('cell')).toHaveText([...'1243342141322314']);
  await expectAccessible(page);

  const sixteen = fileURLToPath(new URL('../../../../src/test/resources/inputs/sixteen-lines.txt', import.meta.url));
  await page.locator('#file').setInputFiles(sixteen);
  await expect(page.locator('#announcement')).toContainText('Square 1 of 16. Completed.');
  await page.getByRole('spinbutton').fill('12');
  await page.keyboard.press('Enter');
  await expect(page.locator('#announcement')).toContainText('Square 12 of 16. Completed.');
  await page.getByRole('button', { name: 'Solve' }).click();
  await expect(page.getByRole('button', { name: 'Next' })).toBeHidden();
});

test('the givens to blame are boxed, and the others are not', async ({ page }) => {
  await page.goto('/solver');
  await solve(page, '1 2 . .\n. . . .\n. . 4 .\n4 . 3 .');

  await expect(page.locator('#blame')).toContainText('The 4 boxed givens are to blame');
  await expect(page.getByRole('cell', { name: /to blame/ })).toHaveText(['1', '2', '4', '3']);
  await expect(page.locator('#legend')).toContainText('4 to blame');
  await expectAccessible(page);
});

test("today's daily is refused", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/status of 403/);
  const { givens } = await startAttempt(page, (await daily(page)).id);
  await page.goto('/solver');
  await solve(page, JSON.stringify(givens));
  await expect(page.getByRole('alert')).toContainText('still being ranked');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a square typed over a blank grid is impossible, with its cells marked', async ({ page }) => {
    await page.goto('/solver');
    await page.getByLabel('blank grid').selectOption('4');
    await page.getByLabel('Your square', { exact: true }).focus();
    for (const key of ['2', 'ArrowRight', '2']) await page.keyboard.press(key);
    await page.getByRole('button', { name: 'Solve' }).click();

    await expect(page.locator('#explanation')).toHaveText('Row 1 holds 2 twice.');
    await expect(page.getByRole('cell', { name: /marked/ })).toHaveCount(2);
  });

  test('each example gives the answer that its name promises, without widening the page', async ({ page }) => {
    await page.goto('/solver');
    for (const [name, headline] of [
      ['Small', 'Completed'],
      ['Impossible', 'cannot be completed'],
      ['Hard', 'Completed'],
    ]) {
      await page.getByRole('button', { name }).click();
      await expect(page.locator('#headline')).toContainText(headline, { timeout: 10_000 });
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
  });
});

test('the solver and the page for own puzzles say how a file was read', async ({ page }) => {
  const file = fileURLToPath(
    new URL('../../../../src/test/resources/inputs/bordered-5x5-empty-last-row.xlsx', import.meta.url),
  );
  for (const path of ['/solver', '/own']) {
    await page.goto(path);
    if (path === '/own') await page.locator('[data-command="source"]').click();
    await page.locator('#file').setInputFiles(file);
    await expect(page.locator('#reading')).toHaveText('Read as 5×5 from A1:E5, 6 givens.');
    await expect(page.locator('#reading')).toBeVisible();
  }
});
