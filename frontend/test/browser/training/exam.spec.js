import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { embeddedPostgres } from '../../../../bench/support/postgres.js';
import { get } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { expectFits, expectNoHardCodedEnglish, PSEUDO_LOCALE } from '../../support/languages.js';
import { complete } from '../../support/latin.js';
import { startSite } from '../../support/site.js';

test.use(PHONE);

const keys = (page) => page.locator('#keys button');
const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Answers the question on the page, from what the grid shows. */
async function answer(page, right = true) {
  const names = await keys(page).evaluateAll((all) => all.map((key) => key.ariaLabel));
  const cells = await page
    .getByRole('gridcell')
    .evaluateAll((all) =>
      all.map((cell) => (cell.matches('.asked') ? '?' : (cell.querySelector('svg')?.ariaLabel ?? cell.textContent))),
    );
  const order = names.length;
  const grid = names.map((_, row) =>
    cells.slice(row * order, (row + 1) * order).map((cell) => names.indexOf(cell) + 1),
  );
  const symbol = complete(grid).flat()[cells.indexOf('?')];
  await keys(page)
    .nth(right ? symbol - 1 : symbol % order)
    .tap();
}

async function startMock(page, name, base = '') {
  await page.goto(`${base}/exam`);
  await button(page, name).tap();
  await expect(page.getByRole('grid')).toBeVisible();
  return `${base}/api/exams/${/mocks\/(\d+)/.exec(page.url())[1]}`;
}

const answeredOnServer = async (page, exam) => (await get(page, exam)).questions.filter(({ chosen }) => chosen).length;

test.describe('on a site of its own', () => {
  test.describe.configure({ mode: 'serial', timeout: 240_000 });
  let env;
  let site;

  test.beforeAll(async () => {
    env = { QUASIGRID_DATA: await mkdtemp(join(tmpdir(), 'quasigrid-')), QUASIGRID_PRACTICE_STOCK: 'false' };
    site = await startSite({ env });
    env.QUARKUS_HTTP_PORT = String(site.port);
  });

  test.afterAll(async () => {
    await site.stop();
    await rm(env.QUASIGRID_DATA, { recursive: true, force: true });
  });

  test('a whole mock survives a reload, a dropped connection, a killed server and a second device', async ({
    page,
    context,
    newDevice,
    consoleErrors,
  }) => {
    consoleErrors.allow(/ERR_|503/);
    const exam = await startMock(page, 'Start the mock', site.url);
    const wrong = [4, 9, 17];
    async function sit(device, from, to) {
      for (let number = from; number <= to; number++) {
        await expect(device.locator('#progress')).toHaveText(`${number} of 20`);
        await answer(device, !wrong.includes(number));
        await button(device, 'Next').tap();
      }
    }

    await button(page, 'Flag').tap();
    await sit(page, 1, 5);
    await expectAccessible(page);
    await expect(page.getByRole('navigation', { name: 'All questions' })).toBeInViewport({ ratio: 1 });
    await page.reload();
    await expect(button(page, 'Question 1, answered, flagged')).toBeVisible();

    await context.setOffline(true);
    await sit(page, 6, 6);
    await expect(page.locator('#saving')).toContainText('No connection');
    await context.setOffline(false);
    await sit(page, 7, 8);
    await expect.poll(() => answeredOnServer(page, exam)).toBe(8);

    await site.kill();
    await sit(page, 9, 12);
    // With the page closed, these four answers are nowhere but in the device's storage.
    const address = page.url();
    await page.goto('about:blank');
    site = await startSite({ env });
    expect(await answeredOnServer(page, exam)).toBe(8);
    await page.goto(address);
    await sit(page, 13, 15);
    await expect.poll(() => answeredOnServer(page, exam)).toBe(15);

    const other = await newDevice({ ...PHONE, storageState: { cookies: await context.cookies(), origins: [] } });
    await other.goto(`${site.url}/exam`);
    await other.getByRole('link', { name: 'Go back to it' }).tap();
    await sit(other, 16, 20);
    await expect(other.getByRole('dialog')).toContainText('Every question has an answer. One is flagged.');
    await button(other, 'Finish now').tap();

    await expect(other.getByRole('heading', { level: 1 })).toHaveText('17 of 20 right');
    await expect(other.locator('.review-list .wrong b')).toHaveText(wrong.map(String));
    await expect(other.locator('[data-part="text"]')).toContainText(/You chose [A-E], but it is [A-E]\./);
    await expectAccessible(other);
    await expectFits(other);
  });

  test('the time runs out with the page closed', async ({ page }) => {
    const exam = await startMock(page, 'Start the six minutes', site.url);
    await expect(page.locator('.given .shape').first()).toBeVisible();
    for (const [index, right] of [true, false, true].entries()) {
      await expect(page.locator('#progress')).toHaveText(String(index + 1));
      // The same key twice within a moment would count as a double tap.
      await page.waitForTimeout(350);
      await answer(page, right);
    }
    await expect.poll(() => answeredOnServer(page, exam)).toBe(3);
    await expectAccessible(page);
    const address = page.url();
    await page.goto('about:blank');

    // The site's clock cannot be moved, so the deadline is brought near, and then passes in real time.
    embeddedPostgres(site.data).psql("UPDATE exam SET deadline = now() + interval '1 second' WHERE NOT ended");
    await page.waitForTimeout(1200);
    await page.goto(address);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('2 of 3 right');
  });
});

test('a lesson leads to practice, with a hint by keyboard and the path played on the grid', async ({ page }) => {
  await page.goto('/exam/learn/working-back');
  await button(page, 'Next').tap();
  await expect(page.locator('[data-part="text"]')).toContainText('“?”');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Practise this' }).tap();

  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Medium 5×5');
  await page.keyboard.press('h');
  await expect(page.locator('#hint-text')).toContainText('“?”');
  await expectAccessible(page);
  await answer(page, false);
  await expect(page.locator('#prompt')).toHaveText(/^You chose [A-E], but it is [A-E]\.$/);
  await expect(page.locator('[data-part="count"]')).toHaveText('1 of 3');
  await expect(page.locator('.stepper [data-role="target"]')).toHaveCount(1);
  await expectAccessible(page);

  await button(page, 'Next question').tap();
  await expect(page.getByRole('grid')).toBeVisible();
  await answer(page);
  await expect(page.locator('#tally')).toHaveText('1 of 2 right');
  await page.goto('/exam/progress');
  await expect(page.getByRole('table').first()).toContainText('50%');
  await expectAccessible(page);
  await expectFits(page);
});

test('a question from a book is typed or pasted, and explained', async ({ page, consoleErrors }) => {
  consoleErrors.allow(/400/);
  await page.goto('/exam/question');
  await page.keyboard.type('abcd');
  await button(page, 'Show the shortest path').tap();
  await expect(page.getByRole('alert')).toContainText('No cell is marked');
  await page.keyboard.type('?......e');
  await page.reload();
  await button(page, 'Show the shortest path').tap();
  await expect(page.locator('[data-part="text"]')).toContainText(/The answer is E\..*more than one way.*one step/);

  await button(page, 'Back to the question').tap();
  await page.getByText('Paste it instead').tap();
  await page.getByRole('textbox').fill('1 2 . ?\n. . . 3\n. . . .\n. . . .');
  await button(page, 'Explain this text').tap();
  await expect(page.locator('[data-part="text"]')).toContainText('The answer is 4.');
});

test('a class sits one paper, and no page of it holds untranslated words', async ({ newDevice }) => {
  const [maker, taker] = await Promise.all([0, 1].map(() => newDevice({ ...PHONE, ...PSEUDO_LOCALE })));
  await maker.goto('/exam/classes');
  await maker.getByRole('textbox').fill('7');
  await maker.keyboard.press('Enter');

  await taker.goto(await maker.locator('#invitation').inputValue());
  await expectAccessible(taker);
  await taker.getByRole('textbox').fill('李四');
  await taker.keyboard.press('Enter');
  await expect(taker.getByRole('grid')).toBeVisible();
  await answer(taker);
  await taker.locator('#end').tap();
  await expectNoHardCodedEnglish(taker);
  await taker.locator('#confirm-end').tap();
  await expect(taker.locator('.review-list .right')).toHaveCount(1);
  await expectNoHardCodedEnglish(taker);

  await maker.reload();
  await expect(maker.getByRole('row', { name: '李四' }).getByRole('cell').first()).toHaveText('1');
  await expectNoHardCodedEnglish(maker);
  await expectAccessible(maker);
  await expectFits(maker);
});
