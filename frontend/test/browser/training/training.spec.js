import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { complete } from '../../support/latin.js';

test.use(PHONE);

const cellAt = (page, { row, col }) => page.getByRole('gridcell', { name: new RegExp(`row ${row}, column ${col}$`) });
const key = (page, value) => page.getByRole('group', { name: 'Symbols' }).getByRole('button', { name: String(value) });

/** Does something that asks for a drill, and gives the drill with its solution. */
async function dealt(page, action) {
  const [response] = await Promise.all([page.waitForResponse('**/api/drills'), action()]);
  const drill = await response.json();
  await expect(page.getByRole('grid')).toBeVisible();
  return { ...drill, solution: complete(drill.grid) };
}

/** The notes that some naked pair rules out. */
function ruledOutByPairs(notes) {
  const cells = notes.flatMap((line, r) => line.map((values, c) => ({ row: r + 1, col: c + 1, values })));
  return ['row', 'col'].flatMap((axis) =>
    cells.flatMap((one) => {
      const line = cells.filter((cell) => cell[axis] === one[axis]);
      const pair = line.filter(({ values }) => values.length === 2 && String(values) === String(one.values));
      const others = pair.length === 2 ? line.filter((cell) => !pair.includes(cell)) : [];
      return others.flatMap(({ row, col, values }) =>
        values.filter((value) => one.values.includes(value)).map((value) => ({ row, col, value })),
      );
    }),
  );
}

/** The right and a wrong symbol for the question on the page, worked out from what it shows. */
async function options(page) {
  const [, row, col] = /row (\d), column (\d)/.exec(await page.locator('#prompt').textContent());
  const grid = await page
    .locator('.board-row')
    .evaluateAll((rows) =>
      rows.map((line) => [...line.children].map((cell) => (cell.matches('.given') ? Number(cell.textContent) : 0))),
    );
  const right = complete(grid)[row - 1][col - 1];
  return { right, wrong: (right % grid.length) + 1 };
}

async function expectToFitTheScreen(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expect(page.locator('#keys')).toBeInViewport({ ratio: 1 });
}

test('a lesson leads to drills: one is right by touch, one is missed by keyboard, and the profile shows it', async ({
  page,
}) => {
  await page.goto('/learn/naked-pair');
  const first = await dealt(page, () => page.getByRole('link', { name: 'Start the drills' }).tap());
  const note = ruledOutByPairs(first.notes).at(-1);
  await cellAt(page, note).tap();
  await expectAccessible(page);
  await expectToFitTheScreen(page);
  await key(page, note.value).tap();
  await expect(page.locator('#prompt')).toHaveText(
    `Right: row ${note.row}, column ${note.col} cannot be ${note.value}.`,
  );

  const second = await dealt(page, () => page.keyboard.press('Enter'));
  const { row, col } = ruledOutByPairs(second.notes)[0];
  await page.keyboard.press('ArrowDown');
  for (let step = 1; step < row; step++) await page.keyboard.press('ArrowDown');
  for (let step = 1; step < col; step++) await page.keyboard.press('ArrowRight');
  await expect(cellAt(page, { row, col })).toBeFocused();
  await page.keyboard.type(String(second.solution[row - 1][col - 1]));
  await expect(page.locator('#prompt')).toContainText('This drill will come back.');
  await expect(page.getByRole('heading', { name: 'Naked pair', level: 2 })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.locator('.stepper [data-role="remove"]').first()).toBeVisible();
  await expect(page.getByText('1 of 2 right')).toBeVisible();
  await expectAccessible(page);

  await page.goto('/profile');
  await expect(page.getByRole('listitem').filter({ hasText: 'Naked pair' })).toContainText('50%');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Train your weakest: Naked pair' }).tap();
  await expect(page).toHaveURL('/drills/naked-pair');
});

test('a sprint shows the next question with no connection, survives a reload, and reviews its misses', async ({
  page,
  consoleErrors,
}) => {
  await page.goto('/');
  await page.getByRole('link', { name: /^Sprint/ }).tap();
  await page.getByRole('button', { name: 'Start the clock' }).tap();
  await expect(page.getByRole('timer')).toHaveText(/^(3:00|2:5\d)$/);
  await expectToFitTheScreen(page);

  consoleErrors.allow(/ERR_FAILED/);
  await page.route('**/answers', (route) => route.abort());
  const asked = await page.locator('#prompt').textContent();
  await key(page, (await options(page)).right).tap();
  await expect(page.getByText('has not reached the server')).toBeVisible();
  await expect(page.locator('#prompt')).not.toHaveText(asked);
  await page.unroute('**/answers');
  await expect(page.locator('#score')).toHaveText('1');

  await page.reload();
  await expect(page.locator('#score')).toHaveText('1');
  await page.keyboard.type(String((await options(page)).right));
  await expect(page.locator('#score')).toHaveText('2');
  await expectAccessible(page);
  const { right, wrong } = await options(page);
  await key(page, wrong).tap();
  await expect(page.getByText('Wrong. That costs 10 seconds.')).toBeVisible();

  await page.getByRole('button', { name: 'End' }).tap();
  await expect(page.getByRole('heading', { name: 'You scored 1' })).toBeVisible();
  await expect(page.getByText(new RegExp(`^You answered ${wrong} .* must be ${right}\\.`))).toBeVisible();
  await page.getByRole('button', { name: 'Next' }).tap();
  await expect(page.getByRole('heading', { name: 'Naked single' })).toBeVisible();
  await expectAccessible(page);
});

test('a sprint ends by itself when its time is up', async ({ page }) => {
  let state = await (await page.request.post('/api/sprints', { data: {} })).json();
  while (state.millisLeft > 10_000) {
    const { grid, row, col } = state.position;
    const value = (complete(grid)[row - 1][col - 1] % grid.length) + 1;
    state = await (await page.request.post(`/api/sprints/${state.id}/answers`, { data: { row, col, value } })).json();
  }
  await page.goto(`/sprint/${state.id}`);
  await expect(page.getByRole('timer')).toHaveText(/^0:\d\d$/);
  await expect(page.getByRole('heading', { name: 'You scored 0' })).toBeVisible();
  await expect(page.getByRole('radio')).toHaveCount(17);
});
