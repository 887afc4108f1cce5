import { expect } from './fixtures.js';

/** For `test.use`: English with an accent on every letter, so that an ASCII word is one that no message holds. */
export const PSEUDO_LOCALE = { locale: 'en-XA' };

/**
 * Fails if the page as it stands holds an ASCII word, in its text or in a spoken label, shown or hidden. It skips what
 * is marked translate="no", the site's name, and the strings in `typed`.
 */
export async function expectNoHardCodedEnglish(page, { within = 'html', typed = [] } = {}) {
  await expect(page.locator('html')).toHaveAttribute('lang', PSEUDO_LOCALE.locale);
  const texts = await page.locator(within).evaluate((root) => {
    const labels = ['aria-label', 'aria-description', 'aria-valuetext', 'alt', 'title', 'placeholder'];
    return [root, ...root.querySelectorAll('*')]
      .filter((element) => !element.closest('script, style, noscript, [translate=no]'))
      .flatMap((element) => [
        ...labels.map((name) => element.getAttribute(name) ?? ''),
        ...[...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data),
      ]);
  });
  const english = texts
    .map((text) => ['Quasigrid', ...typed].reduce((rest, name) => rest.replaceAll(name, ' '), text).trim())
    .filter((text) => /(?<!\p{L})[A-Za-z]{2,}(?!\p{L})/u.test(text.replace(/https?:\S+/g, '')));
  expect([...new Set(english)], `hard-coded English on ${page.url()}`).toEqual([]);
}

/** Fails if the page scrolls sideways, or if a button's words spill out of it. */
export async function expectFits(page) {
  const spilling = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.button, .tool')]
      .filter((element) => element.scrollWidth > element.clientWidth + 1)
      .map((element) => element.textContent.trim().slice(0, 40)),
  );
  expect(spilling, `too wide on ${page.url()}`).toEqual([]);
  expect(await page.evaluate(() => innerWidth), `the width of ${page.url()}`).toBe(page.viewportSize().width);
}
