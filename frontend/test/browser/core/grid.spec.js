import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { candidatesAt, playDaily, playPractice } from '../../support/play.js';

const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};

test('undo, redo and a checkpoint survive a reload, and restart can be undone', async ({ page }) => {
  const game = await playDaily(page);
  const [a, b, c] = game.holes;
  const expectFilled = async (...filled) => {
    for (const place of [a, b, c])
      await expect(game.cell(place)).toHaveText(filled.includes(place) ? String(game.answer(place)) : '');
  };
  await game.enter(a);
  await game.more('Set checkpoint');
  await game.enter(b);
  await game.enter(c);
  await game.tool('Undo').click();
  await page.reload();
  await expectFilled(a, b);
  await expect(game.cell(b)).toHaveAccessibleName(/since the checkpoint/);
  await game.tool('Redo').click();
  await expectFilled(a, b, c);
  await game.more('Return to checkpoint');
  await expectFilled(a);
  await game.more('Restart');
  await expectFilled();
  await game.tool('Undo').click();
  await expectFilled(a);
  await game.expectOnServer(a, game.answer(a));
});

test('several cells are selected by dragging or with Shift, and take a note together', async ({ page }) => {
  const game = await playDaily(page);
  const selected = page.locator('[aria-selected=true]');
  const [row] = game.holes[0];
  const [from, to] = [await middleOf(game.cell([row, 0])), await middleOf(game.cell([row, 5]))];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 10 });
  await page.mouse.up();
  await expect(selected).toHaveCount(6);
  await game.key(4).click();
  await expect
    .poll(async () => (await game.onServer()).notes[row])
    .toEqual(game.givens[row].map((given) => (given ? [] : [4])));

  await game.cell([2, 2]).click();
  await page.keyboard.press('Shift+ArrowDown');
  await game.cell([5, 5]).click({ modifiers: ['Shift'] });
  await expect(selected).toHaveCount(3);
  await page.keyboard.press('Escape');
  await expect(selected).toHaveCount(1);
});

test('the grid shows the row, the column, equal symbols and what is missing', async ({ page }) => {
  const game = await playDaily(page);
  const [row, col] = game.holes[0];
  const value = game.answer([row, col]);
  const count = game.givens.flat().filter((given) => given === value).length + 1;
  const missing = (line) =>
    [1, 2, 3, 4, 5, 6].filter((symbol) => symbol !== value && !line.includes(symbol)).join(' ') || 'none';
  await game.enter([row, col]);
  await expect(page.locator('.cell.peer')).toHaveCount(11);
  await expect(page.locator('.cell.same')).toHaveCount(count);
  await expect(game.key(value)).toHaveAccessibleName(`${value}, ${6 - count} left`);
  await expect(page.locator('#missing dd')).toHaveText([
    missing(game.givens[row]),
    missing(game.givens.map((line) => line[col])),
  ]);
});

test('symbol-first entry, letters and shapes are settings that last', async ({ page }) => {
  const game = await playDaily(page);
  const [a, b] = game.holes;
  await game.more('Symbol first');
  await game.more('Letters');
  await page.reload();
  await game.key(3).click();
  await expect(game.key(3)).toHaveAttribute('aria-pressed', 'true');
  for (const place of [a, b]) await game.cell(place).click();
  for (const place of [a, b]) await expect(game.cell(place)).toHaveText('C');
  const translated = (elements) => elements.filter((element) => element.translate).length;
  expect(await page.locator('.cell, .key > span, #missing dd > *').evaluateAll(translated)).toBe(0);
  await page.keyboard.press('e');
  await game.expectOnServer(b, 5);
  await game.more('Shapes');
  await expect(game.cell(a)).toHaveAccessibleName(/^triangle/);
  await expect(game.cell(a).locator('svg')).toBeVisible();
  await game.tool('More').click();
  await expectAccessible(page);
});

test('no duplicates is one thing, and can be finished is another', async ({ page }) => {
  const game = await playDaily(page, 9);
  const help = page.locator('#help');
  await game.tool('Can this be finished?').click();
  await help.getByRole('button', { name: 'Check my board' }).click();
  await expect(help.getByRole('heading')).toHaveText('This can be finished');

  const place = game.holes.find((hole) => candidatesAt(game.givens, hole).length > 1);
  await game.enter(
    place,
    candidatesAt(game.givens, place).find((value) => value !== game.answer(place)),
  );
  await expect(help).toBeHidden();
  await game.tool('Can this be finished?').click();
  await expect(help.getByRole('heading')).toHaveText('This cannot be finished');
  await expect(page.locator('#help-step')).toHaveText('No duplicates');
  await expect(page.locator('.conflict')).toHaveCount(0);
  await help.getByRole('button', { name: 'Find the mistake' }).click();
  await help.getByRole('button', { name: 'Why?' }).click();
  await expect(game.cell(place)).toHaveAttribute('data-role', 'wrong');
});

test('hints alone finish an expert puzzle, and show its chain link by link', async ({ page }) => {
  await playDaily(page, 9);
  await page.keyboard.press('h');
  // Pressing from inside the page saves a round trip on each of some two hundred presses.
  const pages = await page.evaluate(async () => {
    const seen = [];
    const part = (id) => document.getElementById(id);
    while (part('game').dataset.phase !== 'solved') {
      if (!part('game').matches('.asking')) {
        seen.push({
          progress: part('help-progress').value,
          assumes: Boolean(document.querySelector('[data-role=assume]')),
        });
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'h', code: 'KeyH', bubbles: true }));
      }
      await new Promise(requestAnimationFrame);
    }
    return seen;
  });
  expect(pages.some(({ progress, assumes }) => assumes && progress > 1 && progress < 2)).toBe(true);
});

test('two quick digits make one symbol, and one step to undo', async ({ page }) => {
  const game = await playPractice(page, 'open', 16);
  const [place] = game.holes;
  await game.enter(place, 12);
  await expect(game.cell(place)).toHaveText('12');
  await page.keyboard.press('u');
  await expect(game.cell(place)).toBeEmpty();
  await page.keyboard.type('n13');
  await expect.poll(async () => (await game.onServer()).notes[place[0]][place[1]]).toEqual([13]);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a 30×30 is zoomed by pinching, panned by dragging, and played', async ({ page, context }) => {
    const game = await playPractice(page, 'open', 30);
    const screen = await context.newCDPSession(page);
    const gesture = async (...moments) => {
      for (const [index, fingers] of moments.entries()) {
        await screen.send('Input.dispatchTouchEvent', {
          type: index ? 'touchMove' : 'touchStart',
          touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
        });
      }
      await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    const corner = () => game.cell([0, 0]).boundingBox();
    const atFirst = await corner();
    expect(atFirst.width).toBeGreaterThanOrEqual(24);
    await gesture(
      [
        [150, 200],
        [210, 200],
      ],
      [
        [140, 200],
        [220, 200],
      ],
      [
        [130, 200],
        [230, 200],
      ],
    );
    await expect.poll(async () => (await corner()).width).toBeGreaterThan(atFirst.width * 1.5);

    const pinched = await corner();
    await gesture([[250, 250]], [[200, 220]], [[150, 150]]);
    await expect.poll(async () => Math.round(pinched.x - (await corner()).x)).toBe(100);
    await expect(game.cell(game.holes[0])).toHaveAttribute('aria-selected', 'true');

    const place = game.holes.at(-1);
    await game.cell(place).tap();
    await game.key(27).tap();
    await game.expectOnServer(place, 27);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(640);
  });

  test('a hint leaves the board in view, and makes way for the keypad', async ({ page }) => {
    const game = await playPractice(page, 'logic', 9);
    await game.tool('Hint').tap();
    await expect(page.getByRole('button', { name: 'Why?' })).toBeInViewport({ ratio: 1 });
    const board = await page.getByRole('grid').boundingBox();
    expect((await page.locator('#help').boundingBox()).y).toBeGreaterThanOrEqual(board.y + board.height);
    await game.cell(game.holes[0]).tap();
    await expect(game.key(1)).toBeVisible();
    await expect(page.locator('.cell.lit, .cell[data-role]').first()).toBeVisible();
    await game.tool('Hint').tap();
    await page.getByRole('button', { name: 'Skip' }).tap();
    await expect(page.getByRole('button', { name: 'Apply' })).toBeVisible();
  });
});
