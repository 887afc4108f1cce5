import { writeFile } from 'node:fs/promises';
import { daily, get } from '../../support/api.js';
import { ENGINES } from '../../support/engines.js';
import { expect, test } from '../../support/fixtures.js';
import { blanks, complete } from '../../support/latin.js';
import { candidatesAt, duplicateIn } from '../../support/play.js';
import { slipIn, solutionOf } from '../../support/solver.js';

/** WebKit's commands can return before the page has handled them, so each step here waits for its effect. */
function stepsOn(tab) {
  const textOf = (selector) =>
    tab.evaluate((query) => document.querySelector(query)?.innerText.replace(/\s+/g, '') ?? '', selector);
  const middleOf = (selector) =>
    tab.evaluate((query) => {
      const box = document.querySelector(`${query}:not(:disabled, [aria-disabled="true"])`)?.getBoundingClientRect();
      return box?.width ? [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)] : null;
    }, selector);
  const steps = {
    async enter(place, value) {
      await steps.click(cell(place));
      await steps.expectCount(`${cell(place)}[aria-selected="true"]`, 1);
      await tab.type(String(value));
      await steps.expectCount(`${cell(place)}[aria-label^="${value},"]`, 1);
    },
    /** Waits until the page would open without a connection. */
    async expectKept() {
      const keptPage = () =>
        tab.evaluate(async () => (await (await caches.match(location.href, { ignoreVary: true }))?.text()) ?? '');
      await expect.poll(keptPage).toContain('data-attempt');
      await expect.poll(() => tab.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    },
    async click(selector) {
      await expect.poll(() => middleOf(selector), selector).not.toBeNull();
      await tab.clickAt(...(await middleOf(selector)));
    },
    expectText: (selector, text) =>
      expect.poll(() => textOf(selector), selector).toContain(String(text).replaceAll(' ', '')),
    expectCount: (selector, count) =>
      expect
        .poll(() => tab.evaluate((query) => document.querySelectorAll(query).length, selector), selector)
        .toBe(count),
    styleOf: (selector, property) =>
      tab.evaluate(([query, name]) => getComputedStyle(document.querySelector(query))[name], [selector, property]),
    fetchJson: (path) => tab.evaluate((url) => fetch(url).then((answer) => answer.json()), path),
  };
  return steps;
}

const cell = ([row, col]) => `.board-row:nth-child(${row + 1}) .cell:nth-child(${col + 1})`;

for (const [engine, open] of Object.entries(ENGINES)) {
  test(`${engine} plays a plain daily and a Calcudoku with notes, a hint, a sheet, a reload and a spell offline`, async ({
    request,
    gateway,
  }, testInfo) => {
    test.slow();
    const tab = await open();
    try {
      await playDaily(tab, gateway, await daily({ request }));
      await playCalcudoku(tab, gateway, (await get({ request }, '/api/daily?rules=calcudoku')).puzzles[0]);
    } finally {
      await tab
        .screenshot()
        .then((png) => writeFile(testInfo.outputPath('last.png'), png))
        .finally(tab.close);
    }
  });
}

async function playDaily(tab, gateway, puzzle) {
  const { click, enter, expectKept, expectText, expectCount, styleOf, fetchJson } = stepsOn(tab);
  const onServer = () => fetchJson(`/api/puzzles/${puzzle.id}/attempt`);

  await tab.goto(gateway.url);
  expect(await styleOf('.site-nav [aria-current]', 'textDecorationLine')).toBe('underline');
  await tab.goto(`${gateway.url}/play/${puzzle.id}`);
  await click('#start');
  await expectCount('.cell', 36);
  const { givens } = await onServer();
  const solution = complete(givens);
  const answer = ([row, col]) => solution[row][col];

  const noted = blanks(givens).at(-1);
  await click(cell(noted));
  await click('#notes');
  for (const value of candidatesAt(givens, noted)) await click(`.key[value="${value}"]`);
  await expectText(cell(noted), candidatesAt(givens, noted).join(''));
  await click('#notes');
  await expectCount('.noting', 0);

  const duplicate = duplicateIn(givens);
  await enter(duplicate.place, duplicate.value);
  expect(await styleOf('.conflict', 'textDecorationStyle')).toBe('wavy');
  await tab.type('u');
  await expectCount('.conflict', 0);

  await click('[data-command="more"]');
  await expectCount('dialog[open]', 1);
  await click('#more-title');
  await click('[name="timer"]');
  await expectCount('dialog[open] [name="timer"]:not(:checked)', 1);
  await tab.clickAt(2, 2);
  await expectCount('dialog[open]', 0);

  await click('[data-command="hint"]');
  for (const label of ['Show a hint', 'Why?', 'Show the move', 'Apply']) {
    await expectText('#help-next', label);
    await click('#help-next');
  }
  await expect.poll(async () => (await onServer()).entries.flat().filter(Boolean)).toHaveLength(1);
  const { entries, notes } = await onServer();
  expect(notes[noted[0]][noted[1]]).toEqual(candidatesAt(givens, noted));
  const [first, ...rest] = blanks(givens).filter(([row, col]) => !entries[row][col]);

  await expectKept();
  gateway.disconnect();
  await enter(first, answer(first));
  await expectText('#sync', 'Offline');
  await tab.reload();
  await expectCount(`${cell(first)}[aria-label^="${answer(first)},"]`, 1);
  await expectText('#sync', 'Offline');
  gateway.connect();
  await tab.reload();
  await expect.poll(async () => (await onServer()).entries[first[0]][first[1]]).toBe(answer(first));

  for (const place of rest) await enter(place, answer(place));
  await expectCount('[data-phase="solved"]', 1);
  await expectText('#result-help', '1 hint');
  expect(await onServer()).toMatchObject({ status: 'solved', ranked: true });
}

async function playCalcudoku(tab, gateway, puzzle) {
  const { click, enter, expectKept, expectText, expectCount, fetchJson } = stepsOn(tab);
  const onServer = () => fetchJson(`/api/puzzles/${puzzle.id}/attempt`);
  await tab.goto(`${gateway.url}/play/${puzzle.id}`);
  await click('#start');
  await expectCount('.clues', 1);
  const attempt = await onServer();
  const solution = solutionOf(attempt);
  const enterRightly = ([row, col]) => enter([row, col], solution[row][col]);
  const { place, others, value } = slipIn(attempt, solution);

  await click(cell(place));
  await click('#notes');
  await click(`.key[value="${solution[place[0]][place[1]]}"]`);
  await expectCount('[data-note]', 1);
  await click('#notes');
  await expectCount('.noting', 0);
  for (const other of others) await enterRightly(other);
  await enter(place, value);
  await expectCount('.conflict', others.length + 1);

  await click('[data-command="hint"]');
  for (const label of ['Show a hint', 'Why?', 'Next', 'Show the move', 'Apply']) {
    await expectText('#help-next', label);
    await click('#help-next');
  }
  await expectCount('.conflict', 0);

  await expectKept();
  gateway.disconnect();
  await enterRightly(place);
  await tab.reload();
  await expectCount('.clues text', attempt.clues.cages.length);
  await expectText('#sync', 'Offline');
  gateway.connect();
  await tab.reload();
  await expect.poll(async () => (await onServer()).entries[place[0]][place[1]]).toBe(solution[place[0]][place[1]]);

  const { entries } = await onServer();
  for (const hole of blanks(entries)) await enterRightly(hole);
  await expectCount('[data-phase="solved"]', 1);
}
