import { daily, post, solvePuzzle } from '../../support/api.js';
import { expect, PHONE, test } from '../../support/fixtures.js';
import { expectFits, expectNoHardCodedEnglish, PSEUDO_LOCALE } from '../../support/languages.js';
import { complete } from '../../support/latin.js';

/** Calls `check` on the home page, in Learn, and at each stage of a drill and of a sprint. */
async function visitEach(page, check) {
  const attempt = await solvePuzzle(page, (await daily(page, 7)).id);
  for (const path of ['/', '/learn', '/why']) {
    await page.goto(path);
    await check(page);
  }
  for (const path of ['/learn/hidden-quad', `/walkthrough/${attempt.id}`]) {
    await page.goto(path);
    await page.locator('[data-part="next"]').tap();
    await expect(page.locator('[data-part="count"]')).toContainText('1');
    await check(page);
  }

  await page.goto('/drills/hidden-quad');
  await expect(page.getByRole('grid')).toBeVisible();
  await check(page);
  await page.locator('#give-up').tap();
  await expect(page.locator('#tally')).toContainText('1');
  await check(page);

  const { id, position } = await post(page, '/api/sprints', { untimed: true });
  const wrong = (complete(position.grid)[position.row - 1][position.col - 1] % position.grid.length) + 1;
  await page.goto(`/sprint/${id}`);
  await page.locator(`#keys > :nth-child(${wrong})`).tap();
  await expect(page.locator('#verdict')).toHaveAttribute('data-tone', 'bad');
  await check(page);
  await page.locator('#end').tap();
  await expect(page.locator('#misses [data-part="text"]')).toContainText(String(wrong));
  await check(page);

  for (const path of ['/sprint', '/drills']) {
    await page.goto(path);
    await check(page);
  }
}

test('home, Learn, drills and sprints fit a 360 px phone in German', async ({ newDevice }) => {
  await visitEach(await newDevice({ ...PHONE, locale: 'de-DE' }), expectFits);
});

test('home, Learn, drills and sprints hold no hard-coded English', async ({ newDevice }) => {
  await visitEach(await newDevice({ ...PHONE, ...PSEUDO_LOCALE }), async (page) => {
    const name = await page.locator('body').getAttribute('data-viewer');
    await expectNoHardCodedEnglish(page, { typed: [name] });
  });
});
