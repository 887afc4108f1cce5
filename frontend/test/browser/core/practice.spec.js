import { startAttempt } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';

test.use(PHONE);

const radio = (page, name) => page.getByRole('radio', { name, exact: typeof name === 'string' });

test('the form offers only what exists, and deals a puzzle that a friend can open', async ({ page, newDevice }) => {
  await page.goto('/practice');
  await radio(page, '4').check();
  await radio(page, 'Hard').check();
  await expect(radio(page, '4')).toBeDisabled();
  await expect(radio(page, '6')).toBeChecked();
  await expectAccessible(page);

  await radio(page, /^Open/).check();
  await expect(radio(page, '8')).toBeChecked();
  await page.getByRole('button', { name: 'Play' }).click();
  await page.waitForURL(/\/play\/\d+/);

  const friend = await newDevice();
  await friend.goto(page.url());
  await expect(friend.getByRole('grid')).toBeVisible();
  const attempt = await startAttempt(friend, page.url().match(/\/play\/(\d+)/)[1]);
  expect(attempt).toMatchObject({ kind: 'open', order: 8, difficulty: 'hard', ranked: false });
});

test('choosing a technique moves to a puzzle that can need it', async ({ page }) => {
  await page.goto('/practice?technique=naked-pair');
  await expect(radio(page, 'Medium')).toBeChecked();

  await page.getByLabel('Must need this technique').selectOption('Swordfish');
  await expect(radio(page, 'Hard')).toBeChecked();

  await radio(page, 'Easy').check();
  await expect(page.getByLabel('Must need this technique')).toHaveValue('');
});
