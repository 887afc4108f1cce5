// Faults that players of other puzzle sites report: input that fails, and feedback that cannot be seen or heard.
import { post } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { finishingMoves } from '../../support/latin.js';
import { candidatesAt, duplicateIn, playDaily } from '../../support/play.js';

/** An element's picture as brightness alone, one number from 0 to 255 a pixel. */
async function brightness(locator) {
  const png = await locator.screenshot();
  return locator.page().evaluate(
    async (bytes) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
      canvas.filter = 'grayscale(1)';
      canvas.drawImage(picture, 0, 0);
      return {
        width: picture.width,
        pixels: [...canvas.getImageData(0, 0, picture.width, picture.height).data.filter((_, i) => i % 4 === 0)],
      };
    },
    [...png],
  );
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('4. a 9×9 and its keypad fit 360×640, with 44 px targets and no system keyboard', async ({ page }) => {
    const game = await playDaily(page, 9);
    await game.cell(game.holes[0]).tap();
    await expect(game.cell(game.holes[0])).toBeFocused();
    await expect(page.locator('.play-layout').locator('input, textarea, [contenteditable]')).toHaveCount(0);
    expect(
      await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
    ).toEqual([360, 640]);
    await expect(page.getByRole('grid')).toBeInViewport({ ratio: 1 });
    expect((await page.getByRole('grid').boundingBox()).width).toBeGreaterThan(320);
    const buttons = await page.locator('.play-layout button:visible').all();
    expect(buttons).toHaveLength(1 + 7 + 10);
    for (const button of buttons) {
      const { width, height } = await button.boundingBox();
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
      await expect(button).toBeInViewport({ ratio: 1 });
    }

    await game.tool('Notes').tap();
    const keys = await Promise.all([1, 2, 3, 4, 5, 6, 7, 8, 9].map((value) => game.key(value).boundingBox()));
    for (const { x, y } of keys) await page.touchscreen.tap(x + 20, y + 20);
    const [row, col] = game.holes[0];
    await expect.poll(async () => (await game.onServer()).notes[row][col]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });
});

test('5. digits work on AZERTY and Cyrillic layouts, and Shift with the Windows number pad makes a note', async ({
  page,
}) => {
  const game = await playDaily(page);
  const place = game.holes[0];
  const cell = game.cell(place);
  const press = (event) =>
    cell.evaluate(
      (element, init) => element.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, ...init })),
      event,
    );
  await cell.click();
  await press({ key: 'é', code: 'Digit2' });
  await expect(cell).toHaveText('2');
  await press({ key: '3', code: 'Digit3', shiftKey: true });
  await expect(cell).toHaveAccessibleName(/^3,/);
  await press({ key: 'я', code: 'KeyZ', ctrlKey: true });
  await expect(cell).toHaveText('2');
  await press({ key: 'Delete', code: 'Delete' });
  await press({ key: '№', code: 'Digit3', shiftKey: true });
  await press({ key: 'ArrowLeft', code: 'Numpad4', modifierNumLock: true });
  await expect.poll(async () => (await game.onServer()).notes[place[0]][place[1]]).toEqual([3, 4]);
  await game.expectOnServer(place, 0);
  await expect(cell).toBeFocused();
});

test('6. correcting a wrong entry brings back the notes that it cleaned', async ({ page }) => {
  const game = await playDaily(page, 9);
  await page.keyboard.press('f');
  const [wrong, neighbour] = game.holes
    .flatMap((a) => game.holes.map((b) => [a, b]))
    .find(([a, b]) => a !== b && a[0] === b[0] && candidatesAt(game.givens, a).includes(game.answer(b)));
  const note = game.cell(neighbour).locator(`[data-note="${game.answer(neighbour)}"]`);
  await expect(note).toBeVisible();
  await game.enter(wrong, game.answer(neighbour));
  await expect(note).toBeHidden();
  await page.reload();
  await game.enter(wrong);
  await expect(note).toBeVisible();
});

for (const forcedColors of ['none', 'active']) {
  test(`7. duplicates and the selection read without colour (forced colours: ${forcedColors})`, async ({ page }) => {
    await page.emulateMedia({ forcedColors });
    const game = await playDaily(page);
    const { place, value } = duplicateIn(game.givens);
    const twin = game.cell([place[0], game.givens[place[0]].indexOf(value)]);
    // A tint changes brightness by a little; only a mark changes it from background to foreground.
    const inked = (before, after) => after.pixels.filter((level, index) => before.pixels[index] - level > 110).length;

    await game.cell(place).click();
    const plain = await brightness(twin);
    await page.keyboard.type(String(value));
    await expect(twin).toHaveClass(/conflict/);
    expect(inked(plain, await brightness(twin))).toBeGreaterThan(200);

    const other = game.cell(game.holes.at(-1));
    const unselected = await brightness(other);
    await other.click();
    await expect(other).toHaveAttribute('aria-selected', 'true');
    expect(inked(unselected, await brightness(other))).toBeGreaterThan(200);

    const weight = (cell) => cell.evaluate((element) => Number(getComputedStyle(element).fontWeight));
    expect((await weight(twin)) - (await weight(game.cell(place)))).toBeGreaterThanOrEqual(200);
  });
}

test('8. a screen reader gets a grid, labelled cells, spoken conflicts and hints, and whole rows and columns', async ({
  page,
}) => {
  const game = await playDaily(page);
  const grid = page.getByRole('grid', { name: 'Puzzle, 6 by 6' });
  await expect(grid.getByRole('row')).toHaveCount(6);
  await expect(grid.locator('[tabindex="0"]')).toHaveCount(1);
  const { place, value } = duplicateIn(game.givens);
  const [row, col] = place;
  const twinCol = game.givens[row].indexOf(value);
  await expect(game.cell([row, twinCol])).toHaveAccessibleName(`given ${value}, row ${row + 1}, column ${twinCol + 1}`);
  await expect(game.cell([row, twinCol])).toHaveAttribute('aria-readonly', 'true');

  await game.cell(place).dispatchEvent('click');
  await expect(game.cell(place)).toBeFocused();
  await expect(game.speech).toHaveRole('status');
  await page.keyboard.press('r');
  await expect(game.speech).toContainText(
    `Row ${row + 1}: ${game.givens[row].map((given) => given || 'blank').join(', ')}. Missing: `,
  );
  await page.keyboard.press('c');
  await expect(game.speech).toContainText(
    `Column ${col + 1}: ${game.givens.map((line) => line[col] || 'blank').join(', ')}. Missing: `,
  );

  await page.keyboard.type(String(value));
  await expect(game.speech).toContainText(
    new RegExp(`Duplicate: ${value} is also at .*row ${row + 1}, column ${twinCol + 1}`),
  );
  await expect(game.cell(place)).toHaveAccessibleName(`${value}, duplicate, row ${row + 1}, column ${col + 1}`);
  await expectAccessible(page);

  await page.keyboard.type('hh');
  for (const stage of ['1', '1.5', '2', '3']) {
    await expect(page.locator('#help-progress')).toHaveAttribute('value', stage);
    await expect(game.speech).toContainText(await page.locator('#help-text').textContent());
    await page.keyboard.press('h');
  }
  await expect(game.speech).toContainText(`Applied. Empty at row ${row + 1}, column ${col + 1}.`);
});

test('9. a full but wrong grid says so, and shows where', async ({ page }) => {
  const game = await playDaily(page);
  const [last] = game.holes;
  await post(page, `/api/attempts/${game.id}/moves`, { version: 0, moves: finishingMoves(game.givens).slice(1) });
  await page.reload();
  await expect(game.cell(game.holes[1])).not.toBeEmpty();
  await game.enter(last, (game.answer(last) % 6) + 1);
  for (const output of [game.message, game.speech])
    await expect(output).toContainText('The grid is full but not solved: 3 marked cells');
  await expect(page.locator('.conflict')).toHaveCount(3);
  await game.enter(last);
  await expect(page.getByRole('heading', { name: 'Solved!' })).toBeVisible();
});

test('10. printing gives black lines on white, on one page, from the dark theme too', async ({ page }) => {
  const game = await playDaily(page, 10);
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.getByRole('button', { name: 'Zoom in' }).click({ clickCount: 2 });
  await page.locator('#viewport').evaluate((viewport) => viewport.scrollBy(100, 100));
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);

  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('#controls')).toBeHidden();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  const grid = await page.getByRole('grid').boundingBox();
  const [above, beside] = await Promise.all(
    (await page.locator('.board-axis').all()).map((labels) => labels.boundingBox()),
  );
  expect([above.y + above.height, beside.x + beside.width]).toEqual([grid.y, grid.x]);
  for (const labels of await page.locator('.board-axis').all()) await expect(labels).toHaveCSS('position', 'static');
  // Printers leave backgrounds out, so the lines must be borders.
  await expect(game.cell([1, 1])).toHaveCSS('border-left', '1px solid rgb(0, 0, 0)');
  const { width, pixels } = await brightness(page.getByRole('grid'));
  const justUnderTheTop = pixels.slice(6 * width, 7 * width).map((level) => (level < 60 ? '|' : ' '));
  expect(justUnderTheTop.join('').match(/\|+/g)).toHaveLength(11);
  expect(pixels.filter((level) => level === 255).length / pixels.length).toBeGreaterThan(0.85);
});
