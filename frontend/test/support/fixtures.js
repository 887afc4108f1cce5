import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { startGateway } from './gateway.js';

export { expect };

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Playwright's test, on the shared site. It fails on a console error, an uncaught exception or a CSP violation. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: ({}, use) => use(process.env.QUASIGRID_TEST_URL),

  // eslint-disable-next-line no-empty-pattern
  consoleErrors: async ({}, use) => {
    const seen = [];
    const allowed = [];
    await use({
      /** For what a test provokes: Chromium logs every 4xx answer and every failed request as an error. */
      allow: (pattern) => allowed.push(pattern),
      watch(context) {
        // Chromium reports each CSP violation as a console error.
        context.on('console', (message) => {
          if (message.type() === 'error') seen.push(`${message.text()} (${message.location().url})`);
        });
        context.on('weberror', (failure) => seen.push(failure.error().stack ?? String(failure.error())));
      },
    });
    expect(
      [...new Set(seen)].filter((error) => !allowed.some((pattern) => pattern.test(error))),
      'console errors',
    ).toEqual([]);
  },

  context: async ({ context, consoleErrors }, use) => {
    consoleErrors.watch(context);
    await use(context);
  },

  gateway: async ({ baseURL }, use) => {
    const gateway = await startGateway(baseURL);
    await use(gateway);
    gateway.stop();
  },

  /** Opens a page in a browser profile of its own: another player or, given a storageState, another device. */
  newDevice: async ({ browser, baseURL, consoleErrors }, use) => {
    const contexts = [];
    await use(async (options = {}) => {
      const context = await browser.newContext({ baseURL, ...options });
      contexts.push(context);
      consoleErrors.watch(context);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

/** Runs axe on the page as it stands, in both themes. */
export async function expectAccessible(page) {
  // Legacy mode saves opening a second tab for each run; the site has no frames that would need it.
  const axe = () => new AxeBuilder({ page }).setLegacyMode();
  // A theme changes only colours, so the second run needs only the rules about them.
  const runs = { light: axe().withTags(WCAG_22_AA), dark: axe().withRules(['color-contrast', 'link-in-text-block']) };
  for (const [colorScheme, run] of Object.entries(runs)) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await run.analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
    );
    expect(found, `${page.url()} in the ${colorScheme} theme`).toEqual([]);
  }
  await page.emulateMedia({ colorScheme: 'light', reducedMotion: null });
}
