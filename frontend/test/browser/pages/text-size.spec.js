// The browser's own settings for text, on a screen 360 px wide.
import { daily, register, signInAsAdmin, solvePuzzle } from '../../support/api.js';
import { launchBrowser } from '../../support/chromium.js';
import { expect, PHONE, test as base } from '../../support/fixtures.js';
import { playDaily } from '../../support/play.js';

const test = base.extend({
  pageWith: async ({ baseURL }, use) => {
    let browser;
    await use(async (setting) => {
      browser = await launchBrowser([`--blink-settings=${setting}`]);
      return browser.newPage({ baseURL, viewport: PHONE.viewport, serviceWorkers: 'block' });
    });
    await browser?.close();
  },
});

const widthOf = (page) => page.evaluate(() => document.documentElement.scrollWidth);

/** The pairs of these elements whose texts are side by side in too little room, or on top of each other. */
const overlaps = (locator) =>
  locator.evaluateAll((elements) => {
    const boxes = elements.map((element) => {
      const text = new Range();
      text.selectNodeContents(element);
      const { left, right, top, height } = text.getBoundingClientRect();
      // A line's box has blank space above and below its letters.
      return { name: element.textContent, left, right, top: top + height / 5, bottom: top + (height * 4) / 5 };
    });
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return boxes.flatMap((a, index) =>
      boxes.slice(0, index).flatMap((b) => (meet(a, b) ? `${a.name} on ${b.name}` : [])),
    );
  });

for (const size of [24, 32]) {
  test(`the play page holds with text of ${size} px`, async ({ pageWith }) => {
    const page = await pageWith(`defaultFontSize=${size}`);
    const game = await playDaily(page, 10);
    await expect(page.locator('html')).toHaveCSS('font-size', `${size}px`);
    expect(await overlaps(page.locator('.bar :is(h1, #sync, #timer), .key > span'))).toEqual([]);
    expect((await page.getByRole('grid').boundingBox()).width).toBeGreaterThan(320);
    for (const tool of [null, 'Hint', 'More']) {
      if (tool) await game.tool(tool).click();
      expect(await widthOf(page), tool).toBe(360);
      expect(
        await page
          .locator('#help, #more')
          .evaluateAll((panels) => panels.map((panel) => panel.scrollWidth - panel.clientWidth)),
        tool,
      ).toEqual([0, 0]);
      await page.keyboard.press('Escape');
    }
  });
}

test('no page scrolls sideways at 200% text size', async ({ pageWith }) => {
  test.slow();
  const page = await pageWith('defaultFontSize=32');
  const expectToFit = async (...paths) => {
    for (const path of paths) {
      expect((await page.goto(path)).status(), path).toBe(200);
      expect.soft(await widthOf(page), path).toBeLessThanOrEqual(360);
    }
  };
  await expectToFit(
    '/',
    '/tutorial',
    '/sign-in',
    `/play/${(await daily(page)).id}`,
    '/practice',
    '/drills',
    '/sprint',
    '/exam',
    '/exam/learn',
    '/exam/question',
    '/packs',
    '/learn',
    '/learn/chain',
    '/why',
    '/solver',
    '/own',
  );
  await register(page, `Magnified${Date.now() % 1e9}`);
  const { id, puzzleId } = await solvePuzzle(page, (await daily(page)).id);
  await expectToFit(
    '/',
    '/archive',
    '/leaderboards',
    '/groups',
    '/profile',
    '/account',
    `/replay/${id}`,
    `/walkthrough/${id}`,
    `/play/${puzzleId}`,
  );
  await expect(page.locator('#result')).toBeVisible();
  expect(await widthOf(page)).toBe(360);
  await page.context().clearCookies();
  await signInAsAdmin(page);
  await expectToFit('/admin', '/admin/packs', '/admin/packs/new?start=transition', '/admin/players');
});

test('notes and labels stay apart with a minimum font size of 16 px', async ({ pageWith }) => {
  const page = await pageWith('minimumFontSize=16');
  await playDaily(page, 9);
  await page.keyboard.press('f');
  await expect.poll(() => page.locator('[data-note]').count()).toBeGreaterThan(80);
  expect(await overlaps(page.locator('[data-note], .board-axis span'))).toEqual([]);
});
