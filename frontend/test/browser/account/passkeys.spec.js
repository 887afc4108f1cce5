import { get, register } from '../../support/api.js';
import { expect, expectAccessible, test } from '../../support/fixtures.js';

test('a player adds a passkey, signs in with it, replaces a forgotten password and removes it', async ({
  baseURL,
  newDevice,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 40[13]/);
  // WebAuthn refuses an IP address.
  const page = await newDevice({ baseURL: baseURL.replace('127.0.0.1', 'localhost') });
  const chromium = await page.context().newCDPSession(page);
  await chromium.send('WebAuthn.enable');
  await chromium.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const add = async (password) => {
    await page.getByLabel('Your password, to add it').fill(password);
    await press('Add a passkey');
  };
  const name = `Key ${Date.now()}`;
  await register(page, name, 'soon forgotten');

  await page.goto('/account');
  await page.getByLabel('What to call a new one').fill('Laptop');
  await add('a wrong guess');
  await expect(page.getByRole('alert')).toHaveText('That is not your current password.');
  await add('soon forgotten');
  await expect(page.getByRole('status')).toHaveText('Your passkey has been added.');
  await page.waitForLoadState();
  await add('soon forgotten');
  await expect(page.getByRole('alert')).toHaveText('This device’s passkey has already been added.');
  await expectAccessible(page);

  await press('Sign out');
  await page.waitForURL('/');
  await page.goto('/account');
  await press('Use a passkey');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);

  await page.context().clearCookies();
  await page.goto('/recover');
  await page.getByRole('link', { name: 'Use it instead' }).click();
  await page.waitForURL('/recover/passkey');
  await page.getByLabel('New password').fill('written down this time');
  await press('Set the new password');
  await page.getByRole('link', { name: 'I have saved it' }).click();

  await page.getByText('Laptop').click();
  await page.locator('#passkeys').getByLabel('Your password, to confirm').fill('written down this time');
  await press('Remove this passkey');
  await expect(page.getByRole('status')).toContainText('no longer works');
  expect((await get(page, '/api/account/data')).passkeys).toEqual([]);
});
