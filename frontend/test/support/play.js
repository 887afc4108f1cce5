import { daily, get, post, startAttempt } from './api.js';
import { expect } from './fixtures.js';
import { blanks, complete } from './latin.js';

/** Opens today's puzzle of that order and presses Start. */
export async function playDaily(page, order = 6) {
  await page.goto(`/play/${(await daily(page, order)).id}`);
  await page.locator('.start').getByRole('button').click();
  return gameOn(page);
}

export async function playPractice(page, kind, order) {
  await page.goto((await post(page, '/api/practice', { kind, order, difficulty: 'easy' })).url);
  return gameOn(page);
}

/** The game that a page has open. Rows and columns count from 0 here. */
export async function gameOn(page) {
  await expect(page.getByRole('grid')).toBeVisible();
  const puzzleId = Number(/\/play\/(\d+)/.exec(page.url())[1]);
  const { id, givens } = await startAttempt(page, puzzleId);
  const cell = ([row, col]) => page.locator('[role=gridcell]').nth(row * givens.length + col);
  let solution;
  const game = {
    id,
    puzzleId,
    givens,
    holes: blanks(givens),
    cell,
    answer: ([row, col]) => (solution ??= complete(givens))[row][col],
    key: (value) => page.locator(`.key[value="${value}"]`),
    tool: (name) => page.locator('#controls').getByRole('button', { name }),
    speech: page.locator('#speech'),
    message: page.locator('#message'),
    status: page.locator('#sync'),
    /** Clicks a cell and types a symbol, by default the right one. */
    async enter(place, value = game.answer(place)) {
      await cell(place).click();
      await page.keyboard.type(String(value));
    },
    /** Uses one of the tools or settings behind More. */
    async more(name) {
      await game.tool('More').click();
      const sheet = page.getByRole('dialog');
      await sheet.getByRole('button', { name }).or(sheet.getByLabel(name)).click();
      if (await sheet.isVisible()) await sheet.getByRole('button', { name: 'Close' }).click();
    },
    onServer: () => get(page, `/api/attempts/${id}`),
    expectOnServer: ([row, col], value) =>
      expect.poll(async () => (await game.onServer()).entries[row][col]).toBe(value),
  };
  return game;
}

/** A hole, and a symbol that a given in its row already has. */
export function duplicateIn(givens) {
  const place = blanks(givens).find(([row]) => givens[row].some(Boolean));
  return { place, value: givens[place[0]].find(Boolean) };
}

/** The symbols that no given rules out of a cell. */
export function candidatesAt(givens, [row, col]) {
  return givens
    .map((_, index) => index + 1)
    .filter((value) => !givens[row].includes(value) && !givens.some((line) => line[col] === value));
}

/** Leaves the page with its queue unsent. A page tries once more as it unloads, past any route, and that request outlives it. */
export async function leaveWithoutSending(page) {
  await page.evaluate(() => void (window.fetch = () => Promise.reject(new TypeError('Failed to fetch'))));
  await page.goto('about:blank');
}
