import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { PHONE, expect, expectAccessible, test as base } from '../../support/fixtures.js';
import { finishingMoves } from '../../support/latin.js';
import { JAR, siteEnvironment, startSite } from '../../support/site.js';

const TITLE = 'Crème <b>Зима</b>';

// A site of its own, since the shared one has its admin already.
const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startSite({ env: { QUASIGRID_MIN_MILLIS_PER_HOLE: '0', QUASIGRID_PRACTICE_STOCK: 'false' } });
      await use(site);
      await site.stop();
    },
    { timeout: 200_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
});

const linkIn = (output) => output.match(/\/admin\/setup\?token=\S+/)[0];

test('from first set-up to a player solving the first puzzle of a new pack', async ({ page, site, newDevice }) => {
  test.setTimeout(240_000);
  const player = await newDevice(PHONE);

  await test.step('the printed link makes the first admin', async () => {
    await page.goto(linkIn(site.output));
    await page.getByLabel('Name').fill('Edith');
    await page.getByLabel('Password').fill('a long enough password');
    await page.getByRole('button', { name: 'Create the admin' }).click();
    await page.getByRole('link', { name: 'Make a pack' }).click();
  });

  await test.step('the form mends the impossible, and takes a point on the curve', async () => {
    await page.getByRole('link', { name: 'Your own sections' }).click();
    await page.getByLabel('Title').fill(TITLE);
    const first = page.getByRole('region', { name: 'Section 1' });
    await first.getByLabel('Order').selectOption('4');
    await expect(first.getByRole('status')).toContainText('No medium logic puzzle of order 4');
    await expect(first.getByLabel('Difficulty', { exact: true })).toHaveValue('easy');
    await expect(page.getByText('Expected wait')).toBeVisible({ timeout: 20_000 });
    await expect(first.locator('.sample-board .board-frame')).toBeVisible();
    await first.getByLabel('Puzzles', { exact: true }).fill('3');
    await page.getByRole('button', { name: 'Add a section' }).click();

    const second = page.getByRole('region', { name: 'Section 2' });
    await second.getByLabel('Kind').selectOption('open');
    await expect(second.getByLabel('Order')).toHaveValue('8');
    await second.getByLabel('Order').selectOption('10');
    const curve = second.locator('.curve svg');
    await expect(curve).toContainText(/10×10.*Peak: \d+ holes/s);
    await curve.click({ position: { x: 120, y: 100 } });
    await expect(second.getByLabel('Aim at')).toHaveValue('ratio');
    await expect(curve).not.toContainText('Peak');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Generate the pack' }).click();
  });

  await test.step('the draft is reviewed, printed and published', async () => {
    await expect(page.getByRole('heading', { name: 'No. 6' })).toBeVisible({ timeout: 60_000 });
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(TITLE);
    const board = page.locator('#puzzle-1 [data-board]');
    const before = await board.getAttribute('data-board');
    await page.getByRole('button', { name: 'Replace no. 1' }).click();
    await expect(board).not.toHaveAttribute('data-board', before);
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Book, worksheets or pictures' }).click();
    await expect(page.getByText('Printers on demand bind 24 to')).toBeVisible();
    await page.getByText('Worksheet', { exact: true }).click();
    await page.getByLabel('Pupils').fill('3');
    await page.getByLabel('Pupils').blur();
    await expect(page.getByRole('region', { name: 'Preview' })).toHaveAttribute('aria-busy', 'false');
    await expect(page.getByText('Printers on demand')).toBeHidden();
    await page.reload();
    await expect(page.getByLabel('Pupils')).toHaveValue('3');
    await expectAccessible(page);
    const [book] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download the PDF' }).click(),
    ]);
    expect(await readFile(await book.path(), 'latin1')).toMatch(/^%PDF/);
    await page.getByRole('link', { name: 'Back to the review' }).click();

    await player.goto('/packs');
    await expect(player.getByText('No packs yet')).toBeVisible();
    await page.getByRole('button', { name: 'Publish' }).click();
    await expect(page.getByText('Published', { exact: true })).toBeVisible();
  });

  await test.step('a player solves its first puzzle', async () => {
    await player.reload();
    await player.getByRole('link', { name: TITLE }).click();
    const packPage = player.url();
    await player.getByRole('link', { name: 'Play the first puzzle' }).click();
    const [started] = await Promise.all([
      player.waitForResponse(/\/attempt$/),
      player.getByRole('button', { name: 'Start' }).click(),
    ]);
    const { givens } = await started.json();
    const solved = player.waitForResponse(
      async (answer) => /\/moves$/.test(answer.url()) && (await answer.json()).status === 'solved',
    );
    for (const { row, col, value } of finishingMoves(givens)) {
      await player
        .getByRole('gridcell')
        .nth((row - 1) * givens.length + col - 1)
        .click();
      await player.keyboard.press(String(value));
    }
    await solved;

    await player.goto(packPage);
    await expect(player.getByText('1 of 6 solved')).toBeVisible();
    await expectAccessible(player);
    await player.getByRole('link', { name: 'Leaderboard', exact: true }).click();
    await expect(player.locator('tr.is-you')).toBeVisible();
  });

  await test.step('the command recovers the admin, and the log has it all', async () => {
    const env = siteEnvironment({ QUASIGRID_DATA: site.data });
    const rescuer = await newDevice();
    await rescuer.goto(
      linkIn(execFileSync('java', ['-jar', JAR, 'recover-admin', 'Edith'], { env, encoding: 'utf8' })),
    );
    await rescuer.getByLabel('Password').fill('a different password');
    await rescuer.getByRole('button', { name: 'Set the password' }).click();
    await rescuer.getByRole('link', { name: 'Go to the dashboard' }).click();
    await expect(rescuer.getByRole('row', { name: /Easy 4×4/ })).toContainText('100%');
    await expectAccessible(rescuer);
    await rescuer.getByRole('link', { name: 'Audit log' }).click();
    await expect(rescuer.locator('tbody strong')).toHaveText([
      'Recovered admin access',
      'Published a pack',
      'Exported a pack',
      'Replaced a puzzle',
      'Generated a pack',
      'Became the first admin',
    ]);
  });
});
