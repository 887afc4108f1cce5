import { daily, post } from '../../support/api.js';
import { expect, PHONE, test } from '../../support/fixtures.js';
import { expectFits, expectNoHardCodedEnglish, PSEUDO_LOCALE } from '../../support/languages.js';
import { duplicateIn, gameOn, playDaily } from '../../support/play.js';

/** By their lessons. A chain of two links is called a wing, and some expert dailies need no longer one. */
const CHAIN_TITLES = { '/learn/chain': '强制链', '/learn/xy-wing': 'XY-Wing', '/learn/mixed-wing': '混合翼' };

async function saveMoves(page, game, moves) {
  await post(page, `/api/attempts/${game.id}/moves`, { version: (await game.onServer()).version, moves });
}

/** Fills every hole but one on the server, and that one on the page. */
async function finish(page, game) {
  const [last, ...rest] = game.holes;
  const move = ([row, col], value) => ({ row: row + 1, col: col + 1, value });
  await expect(game.status).toHaveAttribute('data-status', 'saved');
  await saveMoves(page, game, [move(last, 0), ...rest.map((place) => move(place, game.answer(place)))]);
  await reload(page, game);
  await game.enter(last);
  await expect(page.locator('#result-rank')).toContainText(/\d/);
}

/** Reloads the page, and waits until it shows the board that the server has. */
async function reload(page, game) {
  const { entries } = await game.onServer();
  await page.reload();
  const filled = entries.flat().filter(Boolean).length;
  await expect(page.locator('.cell:not(.given, :empty, :has(.notes))')).toHaveCount(filled);
}

/** Goes through the states of the play page and of a replay, and calls `check` with the id of the part on show. */
async function tour(page, check) {
  const press = (command) => page.locator(`[data-command=${command}]`).first().click();
  await page.goto(`/play/${(await daily(page)).id}`);
  await check('#game');
  await page.locator('#start').click();
  const game = await gameOn(page);
  const { place, value } = duplicateIn(game.givens);
  await page.keyboard.press('f');
  await game.enter(place, value);
  await expect(game.message).toContainText(String(value));
  await check('#game');

  await press('colour');
  await press('colour1');
  await expect(game.cell(place)).toHaveAttribute('data-tints', '1');
  await check('#game');
  await press('colour');

  await press('check');
  await check('#game');
  for (const next of ['#help-step:not(:empty)', '#help-progress[value="1"]', '#help-progress[value^="1."]']) {
    await page.locator('#help-next').click();
    await expect(page.locator(next)).toBeVisible();
    await check('#game');
  }
  await press('dismiss');

  await press('more');
  await page.locator('#more [value=shapes]').check();
  await check('#game');
  await page.locator('#more [value=numbers]').check();
  await press('shortcuts');
  await check('#game');
  await page.keyboard.press('Escape');
  await press('pause');
  await expect(page.locator('#pause-times')).toContainText(/\d/);
  await check('#game');
  await page.locator('#resume').click();

  await finish(page, game);
  await page.locator('#share').click();
  await expect(page.locator('#share-text')).toContainText('Quasigrid');
  await check('#game');

  await page.goto(`/replay/${game.id}`);
  await page.locator('#forward').click();
  await expect(page.locator('#caption')).toContainText('1');
  await check('#replay');
}

test('a daily is played in Chinese, with a chain hint', async ({ newDevice }) => {
  const page = await newDevice({ ...PHONE, locale: 'zh-CN' });
  const game = await playDaily(page, 9);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('专家 9×9');
  await expect(game.cell(game.holes[0])).toHaveAccessibleName(/^空, 第\d行第\d列$/);

  // The easier hints before the chain are taken through the JSON routes.
  let title;
  while (!title) {
    const { lesson, moves } = await post(page, `/api/attempts/${game.id}/hint`, { stage: 3, oneStep: true });
    title = CHAIN_TITLES[lesson];
    if (!title) await saveMoves(page, game, moves);
  }
  await reload(page, game);

  const help = page.locator('#help');
  const progress = async () => Number(await page.locator('#help-progress').getAttribute('value'));
  await game.tool('提示').tap();
  await expect(help.getByRole('heading')).toHaveText('看哪里');
  const reasoning = [];
  for (let before = 1; before < 3; before = await progress()) {
    await page.locator('#help-next').tap();
    await expect.poll(progress).toBeGreaterThan(before);
    await expect(help.getByRole('heading')).toHaveText(title);
    reasoning.push(await page.locator('#help-text').textContent());
  }
  expect(reasoning.join('')).toMatch(/假设第\d行第\d列是\d。.*但.*所以第\d行第\d列不能是\d。/);
  // The wings keep their names in Chinese.
  expect(reasoning.join('').replace(/(XY?-)?Wing/g, '')).not.toMatch(/[a-z]{2}/i);

  const { version } = await game.onServer();
  await help.getByRole('button', { name: '应用' }).tap();
  await expect(game.speech).toContainText('已应用。');
  await expect.poll(async () => (await game.onServer()).version).toBe(version + 1);

  await finish(page, game);
  await expect(page.getByRole('heading', { name: '解开了！' })).toBeVisible();
  await expect(page.locator('#result-help')).toHaveText(/^\d+ 次提示$/);
});

test('the play page and a replay fit a 360 px phone in German', async ({ newDevice }) => {
  const page = await newDevice({ ...PHONE, locale: 'de-DE' });
  await tour(page, () => expectFits(page));
});

test('the play page and a replay hold no hard-coded English', async ({ newDevice }) => {
  const page = await newDevice(PSEUDO_LOCALE);
  await tour(page, async (within) => {
    // The board and the keys are closed to the browser's translator, but their spoken labels are messages.
    await page.locator('#board, .key').evaluateAll((all) => all.forEach((element) => (element.translate = true)));
    await expectNoHardCodedEnglish(page, { within });
  });
});
