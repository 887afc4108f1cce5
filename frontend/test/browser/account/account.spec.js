import { daily, solvePuzzle, startAttempt } from '../../support/api.js';
import { expect, expectAccessible, test } from '../../support/fixtures.js';

test('a guest registers, forgets the password, and recovers the account on another device', async ({
  page,
  newDevice,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 401/);
  const name = `Zoë ${Date.now()}`;
  const { id } = await daily(page);
  await solvePuzzle(page, id);

  await page.goto('/account');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Create an account' }).click();
  await expectAccessible(page);
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill('soon forgotten');
  await page.getByRole('button', { name: 'Create account' }).click();
  const code = await page.getByLabel('Recovery code').inputValue();
  await expectAccessible(page);

  const phone = await newDevice();
  await phone.goto('/account');
  await phone.getByLabel('Name').fill(name);
  await phone.getByLabel('Password').fill('a wrong guess');
  await phone.getByRole('button', { name: 'Sign in' }).click();
  await expect(phone.getByRole('alert')).toHaveText('That name and password do not match.');
  await expectAccessible(phone);
  await phone.getByRole('link', { name: 'Forgot your password?' }).click();
  await expectAccessible(phone);
  await phone.getByLabel('Name').fill(name);
  await phone.getByLabel('Recovery code').fill(code);
  await phone.getByLabel('New password').fill('written down this time');
  await phone.getByRole('button', { name: 'Set the new password' }).click();
  await expect(phone.getByLabel('Recovery code')).not.toHaveValue(code);

  await phone.goto('/account');
  await expect(phone.getByRole('heading', { level: 1 })).toHaveText(name);
  await expectAccessible(phone);
  expect((await startAttempt(phone, id)).status).toBe('solved');
});
