import { daily, get, post, solvePuzzle } from '../../support/api.js';
import { expect, PHONE, test } from '../../support/fixtures.js';
import { expectFits, expectNoHardCodedEnglish, PSEUDO_LOCALE } from '../../support/languages.js';

test('two players read one race, each in their own language', async ({ newDevice, consoleErrors }) => {
  // The stream that a leaving page closes.
  consoleErrors.allow(/net::ERR_.*\/api\/races/);
  const ann = await newDevice({ ...PHONE, locale: 'de-DE' });
  const bob = await newDevice(PSEUDO_LOCALE);
  const panel = (page) => page.locator('.race-panel:visible');
  const expectNoEnglishIn = (within) => expectNoHardCodedEnglish(bob, { within, typed: ['Ann', 'Bob'] });

  const { id, url } = await post(ann, '/api/races', { order: 4, difficulty: 'easy', name: 'Ann' });
  await post(bob, `/api/races/${id}/join`, { name: 'Bob' });
  await Promise.all([ann.goto(url), bob.goto(url)]);
  await expect(panel(ann)).toContainText('Du leitest das Rennen.');
  await expect(bob.locator('.race-status bdi')).toHaveText('Ann');
  await expectFits(ann);
  await expectNoEnglishIn('.race-panel');
  await ann.getByRole('button', { name: 'Rennen starten' }).tap();

  await Promise.all([ann, bob].map((page) => page.waitForURL(/\/play\//)));
  await solvePuzzle(bob, (await get(bob, `/api/races/${id}`)).puzzleId);
  await expect(ann.locator('#race-news')).toHaveText('Bob ist auf Platz 1 im Ziel.');
  await post(ann, `/api/races/${id}/end`);
  await expect(panel(ann)).toContainText('Bob hat Runde 1 gewonnen.');
  await expect(panel(ann).locator('tbody .race-progress')).toHaveText([/^\d:\d\d,\d$/, /^0 von \d+$/]);
  await expectFits(ann);
  await expect(bob.locator('#race-sheet .race-status bdi')).toHaveText('Ann');
  await expectNoEnglishIn('#race-sheet');
});

test('the profile, groups, packs and races fit a phone in German', async ({ newDevice }) => {
  const page = await newDevice({ ...PHONE, locale: 'de-DE' });
  await solvePuzzle(page, (await daily(page, 6)).id);
  const { id } = await post(page, '/api/groups', { name: 'Klasse 7b' });
  for (const path of ['/profile', '/groups', `/groups/${id}`, `/groups/${id}/members`, '/packs', '/races']) {
    await page.goto(path);
    await expectFits(page);
  }
});
