// How long a key press takes to paint on a 16×16 with every note showing, and how much the pages shift as they load.
// Usage: node bench/grid/paint.js [URL of a running site, with its rate limits off]
import { daily, post, startAttempt } from '../../frontend/test/support/api.js';
import { launchBrowser } from '../../frontend/test/support/chromium.js';
import { blanks } from '../../frontend/test/support/latin.js';
import { startSite } from '../../frontend/test/support/site.js';
import { percentiles } from '../support/percentiles.js';

const ORDER = 16;
const ROUNDS = 40;
const FRAME_MILLIS = 1000 / 60;
const PAUSE_MILLIS = 60;

const site = process.argv[2] ? null : await startSite({ env: { QUASIGRID_RATE_LIMITS: 'off' } });
const baseURL = site?.url ?? process.argv[2];
const browser = await launchBrowser();
try {
  console.table({ 'the grid': await timeKeys(false), 'baseline: rebuild every cell': await timeKeys(true) });
  console.table(await measureLoads());
} finally {
  await browser.close();
  await site?.stop();
}

async function timeKeys(rebuilding) {
  const page = await browser.newPage({ baseURL, viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
  const puzzle = await post(page, '/api/practice', { kind: 'open', order: ORDER, difficulty: 'expert' });
  const { id, givens } = await startAttempt(page, puzzle.id);
  const holes = blanks(givens);
  const notes = givens.map((_, index) => index + 1);
  await post(page, `/api/attempts/${id}/moves`, { version: 0, moves: holes.map(([row, col]) => ({ row: row + 1, col: col + 1, notes })) });
  await page.addInitScript(() => localStorage.setItem('quasigrid.settings', '{"autoClean":false}'));
  await page.goto(puzzle.url);
  await page.waitForSelector('.notes');
  const notesShown = (await page.locator('.notes').allTextContents()).join(' ').match(/\d+/g).length;
  await page.evaluate(watchKeys, rebuilding);

  for (let round = 0; round < ROUNDS; round++) {
    const [row, col] = holes[round];
    await page.locator('.cell').nth(row * ORDER + col).dispatchEvent('click');
    for (const key of [`Shift+Digit${4 + (round % 6)}`, `Digit${4 + (round % 6)}`, 'Delete', row ? 'ArrowUp' : 'ArrowDown']) {
      await page.waitForTimeout(PAUSE_MILLIS);
      await page.keyboard.press(key);
    }
  }
  await page.waitForTimeout(PAUSE_MILLIS);
  const presses = await page.evaluate(() => window.presses);
  await page.close();
  const work = presses.map(({ millis }) => millis);
  return {
    notesShown,
    ...percentiles(work),
    overOneFrame: work.filter((millis) => millis > FRAME_MILLIS).length,
    notInNextFrame: presses.filter(({ drawn }) => !drawn).length,
  };
}

/** In the page. A press costs its handlers, and then the next frame's scripts, style, layout and paint. */
function watchKeys(rebuilding) {
  window.presses = [];
  const board = document.querySelector('.board');
  let changed = false;
  new MutationObserver(() => (changed = true)).observe(board, { subtree: true, childList: true, attributeFilter: ['class', 'aria-label'] });
  const afterThisTask = (then) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = then;
    port2.postMessage(null);
  };
  let [pressedAt, frameAt] = [0, 0];
  addEventListener(
    'keydown',
    () => {
      pressedAt = performance.now();
      changed = false;
      requestAnimationFrame(() => (frameAt = performance.now()));
    },
    { capture: true },
  );
  addEventListener('keydown', ({ key }) => {
    if (key === 'Shift') return;
    const handling = performance.now() - pressedAt;
    requestAnimationFrame(() => {
      const drawn = changed;
      if (rebuilding) for (const cell of board.querySelectorAll('.cell')) cell.replaceChildren(...cell.cloneNode(true).childNodes);
      afterThisTask(() => window.presses.push({ millis: handling + performance.now() - frameAt, drawn }));
    });
  });
}

/** Each page is loaded with an empty cache, over a link of 1.6 Mbit/s and 150 ms. */
async function measureLoads() {
  const rows = [];
  for (const [width, height] of [[360, 640], [1280, 800]]) {
    const page = await browser.newPage({ baseURL, viewport: { width, height }, serviceWorkers: 'block' });
    const network = await page.context().newCDPSession(page);
    await network.send('Network.enable');
    await network.send('Network.emulateNetworkConditions', { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 });
    await page.addInitScript(() => {
      window.shift = 0;
      new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value))).observe({ type: 'layout-shift' });
    });
    const [fresh, begun] = [await daily(page, 6), await daily(page, 9)];
    await startAttempt(page, begun.id);
    const paths = { home: '/', tutorial: '/tutorial', 'play, before Start': `/play/${fresh.id}`, 'play, begun': `/play/${begun.id}` };
    for (const [name, path] of Object.entries(paths)) {
      await network.send('Network.clearBrowserCache');
      await page.goto(path, { waitUntil: 'networkidle' });
      const measured = await page.evaluate(() => ({
        layoutShift: window.shift,
        codeBytes: performance
          .getEntriesByType('resource')
          .filter((entry) => /\.(js|css)$/.test(entry.name))
          .reduce((sum, entry) => sum + entry.encodedBodySize, 0),
      }));
      rows.push({ page: name, width, ...measured });
    }
    await page.close();
  }
  return rows;
}
