// How long a key press takes to paint on a 16×16 with every note showing.
// Usage: node bench/grid/paint.js [URL of a running site, with its rate limits off]
import { post, startAttempt } from '../../frontend/test/support/api.js';
import { blanks } from '../../frontend/test/support/latin.js';
import { percentiles } from '../support/percentiles.js';
import { report } from './session.js';

const ORDER = 16;
const ROUNDS = 20;
const FRAME_MILLIS = 1000 / 60;
const PAUSE_MILLIS = 100;

await report(async (openPage) => ({
  'the grid': await timeKeys(await openPage(1280, 800), false),
  'baseline: rebuild every cell': await timeKeys(await openPage(1280, 800), true),
}));

async function timeKeys(page, rebuilding) {
  const puzzle = await post(page, '/api/practice', { kind: 'open', order: ORDER, difficulty: 'expert' });
  const { id, givens } = await startAttempt(page, puzzle.id);
  const holes = blanks(givens);
  const notes = givens.map((_, index) => index + 1);
  await post(page, `/api/attempts/${id}/moves`, {
    version: 0,
    moves: holes.map(([row, col]) => ({ row: row + 1, col: col + 1, notes })),
  });
  await page.addInitScript(() => localStorage.setItem('quasigrid.settings', '{"autoClean":false}'));
  await page.goto(puzzle.url);
  await page.waitForSelector('.notes');
  const notesShown = (await page.locator('.notes').allTextContents()).join(' ').match(/\d+/g).length;
  await page.evaluate(watchKeys, rebuilding);

  for (let round = 0; round < ROUNDS; round++) {
    const [row, col] = holes[round];
    await page
      .locator('.cell')
      .nth(row * ORDER + col)
      .dispatchEvent('click');
    for (const key of [
      `Shift+Digit${4 + (round % 6)}`,
      `Digit${4 + (round % 6)}`,
      'Delete',
      row ? 'ArrowUp' : 'ArrowDown',
    ]) {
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
  new MutationObserver(() => (changed = true)).observe(board, {
    subtree: true,
    childList: true,
    attributeFilter: ['class', 'aria-label'],
  });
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
      if (rebuilding)
        for (const cell of board.querySelectorAll('.cell')) cell.replaceChildren(...cell.cloneNode(true).childNodes);
      afterThisTask(() => window.presses.push({ millis: handling + performance.now() - frameAt, drawn }));
    });
  });
}
