import { get, post } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { gameOn } from '../../support/play.js';
import { slipIn, solutionOf } from '../../support/solver.js';

test.use({ ...PHONE, serviceWorkers: 'allow' });

const SPOKEN = { sudoku: /box \d/, calcudoku: /cage of/, futoshiki: /(less|greater) than the cell/ };

for (const [rules, spoken] of Object.entries(SPOKEN)) {
  test(`the ${rules} daily is played to the end with notes, a slip, a hint and a spell offline`, async ({
    page,
    gateway,
    consoleErrors,
  }) => {
    test.slow();
    consoleErrors.allow(/net::ERR_|Failed to fetch/);
    await page.goto(gateway.url);
    await page.getByRole('link', { name: new RegExp(rules, 'i') }).click();
    await page.getByRole('button', { name: 'Start' }).click();
    const game = await gameOn(page);
    const attempt = await game.onServer();
    const solution = solutionOf(attempt);
    const enterRightly = ([row, col]) => game.enter([row, col], solution[row][col]);

    const { place, others, value } = slipIn(attempt, solution);
    await game.more('Fill all notes');
    await expect(game.cell(place).locator('[data-note]').first()).toBeVisible();
    await expect(game.cell(place)).toHaveAccessibleName(spoken);
    if (rules === 'sudoku') await expect(game.cell(place).locator(`[data-note="${value}"]`)).toHaveCount(0);
    for (const other of others) await enterRightly(other);
    await game.enter(place, value);
    await expect(game.cell(place)).toHaveClass(/conflict/);
    await expectAccessible(page);

    await game.tool('Hint').click();
    await page.getByRole('button', { name: 'Show a hint' }).click();
    await expect(page.locator('#help-text')).toContainText('wrong');
    for (const label of ['Why?', 'Next', 'Show the move', 'Apply'])
      await page.locator('#help-next', { hasText: label }).click();
    await game.expectOnServer(place, 0);

    const keptPage = () =>
      page.evaluate(async () => (await (await caches.match(location.href, { ignoreVary: true }))?.text()) ?? '');
    await expect.poll(keptPage).toContain('data-clues');
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    gateway.disconnect();
    await enterRightly(place);
    await page.reload();
    await expect(game.status).toContainText('Offline');
    await expect(page.locator('.clues')).toBeVisible();
    gateway.connect();
    await page.reload();
    await game.expectOnServer(place, solution[place[0]][place[1]]);

    const { entries } = await game.onServer();
    for (const hole of game.holes.filter(([row, col]) => !entries[row][col])) await enterRightly(hole);
    await expect(page.getByRole('heading', { name: 'Solved!' })).toBeVisible();
    expect((await get(page, '/api/streak')).current).toBe(1);
  });
}

test('a plain square loads no code of another game', async ({ page }) => {
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await page.goto((await post(page, '/api/practice', { order: 5 })).url);
  await gameOn(page);
  expect(loaded.join()).toContain('board.js');
  expect(loaded.join()).not.toMatch(/games\/|clues\.css/);
});

test('a tutorial explains its first moves', async ({ page }) => {
  await page.goto('/tutorial?rules=calcudoku');
  const { moves } = JSON.parse(await page.locator('#game').getAttribute('data-tutorial'));
  for (const { text, value } of moves) {
    await expect(page.locator('#instruction-text')).toHaveText(text);
    await page.locator(`.key[value="${value}"]`).click();
  }
  await expect(page.locator('#instruction-title')).toHaveText('Finish the grid');
});

test('cages are drawn on the grid, kept over a reload, and played', async ({ page, consoleErrors }) => {
  consoleErrors.allow(/400/);
  const { clues } = await post(
    page,
    `/api/puzzles/${(await post(page, '/api/practice', { rules: 'calcudoku', order: 4 })).id}/attempt`,
  );
  await page.goto('/own?rules=calcudoku&order=4');
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.locator('#refusal')).toContainText('is in no cage');
  for (const { op, target, cells } of clues.cages) {
    for (const [index, [row, col]] of cells.entries())
      await page
        .getByRole('gridcell')
        .nth((row - 1) * 4 + col - 1)
        .click({ modifiers: index ? ['Shift'] : [] });
    await page.getByLabel('Target', { exact: true }).fill(String(target));
    await page
      .getByRole('button', { name: { '-': 'subtracts', '*': 'multiplies', '/': 'divides' }[op] ?? 'adds' })
      .click();
  }
  await page.reload();
  await expect(page.locator('.clues text')).toHaveCount(clues.cages.length);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Check' }).click();
  await page.locator('[data-command="play"]').click();
  await page.waitForURL(/\/play\//);
  expect((await (await gameOn(page)).onServer()).clues).toEqual(clues);
});

test('a sign is added, turned and removed', async ({ page }) => {
  await page.goto('/own?rules=futoshiki&order=4');
  for (const sentence of ['is the smaller', 'is the larger', 'is removed']) {
    await page.getByRole('button', { name: 'Sign on the right' }).click();
    await expect(page.locator('#message')).toContainText(sentence);
    await expect(page.locator('.clue-glyph')).toHaveAttribute('d', sentence === 'is removed' ? '' : /^M/);
  }
});

test('a pasted sudoku is offered as one', async ({ page }) => {
  const dealt = await post(page, '/api/practice', { rules: 'sudoku', difficulty: 'medium' });
  const { givens } = await post(page, `/api/puzzles/${dealt.id}/attempt`);
  await page.goto('/solver');
  await page.locator('#square').fill(givens.flat().join(''));
  await page.locator('#square-form').getByRole('button').first().click();
  await page.getByRole('link', { name: 'proper Sudoku' }).click();
  await expect(page.locator('#grade')).toHaveText('Sudoku · Medium 9×9');
});
