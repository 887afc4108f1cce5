import { EXAMPLES } from '../../../src/js/solver/workbench/examples.js';
import { expect, PHONE, test } from '../../support/fixtures.js';
import { expectFits, expectNoHardCodedEnglish, PSEUDO_LOCALE } from '../../support/languages.js';

/** Calls `check` in each state of the practice, solver and own-puzzle pages. It finds nothing by its words. */
async function walk(page, check) {
  await page.goto('/practice?order=4&difficulty=expert');
  await expect(page.locator('#difficulty-help')).not.toBeEmpty();
  await check();

  await page.goto('/solver');
  await page.locator('#square').fill('0 1 2\n1 2 0\n2 0 1');
  await page.locator('#solve').tap();
  await expect(page.locator('#zero-choice')).toBeVisible();
  await check();
  await page.locator('[data-example=impossible]').tap();
  await expect(page.locator('#blame')).not.toBeEmpty();
  await check();
  await page.locator('#square').fill(`${EXAMPLES.small()}\n${EXAMPLES.small()}`);
  await page.locator('#solve').tap();
  await expect(page.locator('#pager')).toBeVisible();
  await check();

  await page.locator('#play').tap();
  await expect(page.locator('#grade')).toBeVisible();
  await check();
  await page.locator('[data-command=source]').tap();
  await expect(page.locator('#source')).toBeVisible();
  await check();
}

test("practice, the solver and a player's own puzzle hold no hard-coded English", async ({
  newDevice,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 400/);
  const page = await newDevice({ ...PHONE, ...PSEUDO_LOCALE });
  await walk(page, () => expectNoHardCodedEnglish(page, { within: 'main' }));
});

test("practice, the solver and a player's own puzzle fit a phone in German", async ({ newDevice, consoleErrors }) => {
  consoleErrors.allow(/status of 400/);
  const page = await newDevice({ ...PHONE, locale: 'de-DE' });
  await walk(page, () => expectFits(page));
  await expect(page.locator('#verdict-title')).toHaveText('Es hat mehrere Lösungen', { useInnerText: true });
});
