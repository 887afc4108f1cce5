import { daily, solvePuzzle } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';

test.use(PHONE);

test('a lesson steps through its example to the move, with Next staying put', async ({ page }) => {
  await page.goto('/learn');
  await expectAccessible(page);
  await page.getByRole('link', { name: /^Chain/ }).click();
  const next = page.getByRole('button', { name: 'Next' });
  const filled = page.getByRole('cell', { name: /^\d/ });
  await expect(page.getByRole('cell')).toHaveCount(36);

  await next.click();
  await expect(page.getByText(/^Suppose row \d, column \d were \d\.$/)).toBeVisible();
  await expect(page.locator('[data-role="assume"]')).toHaveCount(1);
  const place = await next.boundingBox();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('[data-role="assume"]')).toHaveCount(2);
  await expectAccessible(page);

  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.arrow.earlier').first()).toBeAttached();
  await expect(page.locator('.arrow:not(.earlier)').first()).toBeAttached();
  const cellWidth = (await page.getByRole('cell').first().boundingBox()).width;
  const marks = await Promise.all((await page.locator('.notes [data-role]').all()).map((mark) => mark.boundingBox()));
  for (const { width } of marks) expect(width).toBeGreaterThan(0.4 * cellWidth);
  const tips = await page
    .locator('.arrow .shaft')
    .evaluateAll((shafts) =>
      shafts.map((shaft) =>
        DOMPoint.fromPoint(shaft.getPointAtLength(shaft.getTotalLength()))
          .matrixTransform(shaft.getScreenCTM())
          .toJSON(),
      ),
    );
  for (const tip of tips) {
    const gaps = marks.map(({ x, y, width, height }) => Math.hypot(x + width / 2 - tip.x, y + height / 2 - tip.y));
    expect(Math.min(...gaps), 'from an arrow’s tip to the middle of a mark').toBeLessThan(cellWidth / 3);
  }

  await expect(filled).toHaveCount(0);
  while (await next.isEnabled()) {
    await page.keyboard.press('ArrowRight');
    expect(await next.boundingBox()).toEqual(place);
  }
  await expect(filled).toHaveCount(1);
});

test('the walk-through of a solved puzzle skips to its key step and ends on a full grid', async ({ page }) => {
  const attempt = await solvePuzzle(page, (await daily(page, 7)).id);
  await page.goto(`/walkthrough/${attempt.id}`);

  await page.getByRole('button', { name: 'Skip to the next key step' }).click();
  await expect(page.getByRole('heading', { name: /^(Naked|Hidden) pair$/ })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('slider').press('End');
  await expect(page.getByText(/^Solved:/)).toBeVisible();
  await expect(page.getByRole('cell', { name: /^empty/ })).toHaveCount(0);
});

test('the plot marks today’s open puzzle', async ({ page }) => {
  await page.goto('/why');
  await expect(page.getByRole('img', { name: /At order 10 with/ })).toContainText('Today’s open puzzle');
  await expect(page.getByRole('img', { name: /guess odds are lowest/ })).toContainText(/Today’s: \d\.\d%/);
  await expectAccessible(page);
});
