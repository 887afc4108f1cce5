import { get, post, solvePuzzle } from '../../support/api.js';
import { expect, expectAccessible, PHONE, test } from '../../support/fixtures.js';
import { gameOn } from '../../support/play.js';

// The requests that a leaving page closes.
test.beforeEach(({ consoleErrors }) => consoleErrors.allow(/net::ERR_.*\/api\//));

async function openRoom(host) {
  const { id, url } = await post(host, '/api/races', { order: 4, difficulty: 'easy', name: 'Ann' });
  return { url, api: `/api/races/${id}` };
}

/** Headless Chromium never hides a tab. */
const setHidden = (page, hidden) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);

/** Returns a function that counts the open streams in all of the context's tabs. */
async function countingStreams(context) {
  await context.addInitScript(() => {
    window.streams = [];
    window.EventSource = class extends EventSource {
      constructor(url) {
        super(url);
        window.streams.push(this);
      }
    };
  });
  const openIn = (tab) => tab.evaluate(() => window.streams.filter((each) => each.readyState !== each.CLOSED).length);
  return async () => (await Promise.all(context.pages().map(openIn))).reduce((sum, count) => sum + count);
}

test('a friend joins late by the board, has the same clock, can go Back, and is fetched from the walk-through', async ({
  page: ann,
  newDevice,
}) => {
  const { url, api } = await openRoom(ann);
  await ann.goto(url);
  await ann.getByRole('button', { name: 'Start the race' }).click();
  await ann.waitForURL(/\/play\//);
  const game = await gameOn(ann);
  const invitation = new URL(url, ann.url()).href;
  await game.more('Share link');
  await expect(game.message).toContainText(invitation);
  await ann.getByRole('button', { name: 'Standings' }).click();
  await ann.getByRole('button', { name: 'Invite people' }).click();
  await expect(ann.locator('#race-sheet')).toContainText(invitation);
  await ann.keyboard.press('Escape');
  await ann.getByRole('button', { name: 'Pause' }).click();
  await expect(ann.locator('#pause-times')).toHaveText(/^The race clock runs on: 0:(0[4-9]|[1-5]\d)\.$/);

  const bob = await newDevice(PHONE);
  await bob.goto(ann.url());
  await bob.getByRole('button', { name: 'Join' }).tap();
  await bob.waitForURL(ann.url());
  await gameOn(bob);
  const secondsOn = async (page) => Number((await page.locator('#timer').textContent()).split(':')[1]);
  await expect.poll(async () => Math.abs((await secondsOn(ann)) - (await secondsOn(bob)))).toBeLessThanOrEqual(1);

  await bob.goBack();
  await bob.getByRole('link', { name: 'Back to your board' }).tap();
  await solvePuzzle(bob, (await gameOn(bob)).puzzleId);
  await bob.reload();
  await bob.locator('#result a[href^="/walkthrough/"]').first().tap();
  await expect(bob.getByText('You are in a race.')).toBeVisible();
  await expectAccessible(bob);

  await post(ann, `${api}/end`);
  await post(ann, `${api}/rematch`);
  await bob.waitForURL(invitation);
  await bob.waitForURL(/\/play\//);
  expect((await gameOn(bob)).puzzleId).toBe((await get(ann, api)).puzzleId);
  await post(ann, `${api}/end`);
});

test('seven tabs hold one stream, and a hidden or finished one none, without missing a rematch', async ({
  page,
  context,
}) => {
  const streams = await countingStreams(context);
  let room;
  let tab = page;
  for (let count = 0; count < 7; count++) {
    if (count) tab = await context.newPage();
    room = await openRoom(tab);
    await tab.goto(room.url);
    await expect(tab.getByText('You are the host.')).toBeVisible();
  }
  await expect.poll(streams).toBe(1);

  await post(tab, `${room.api}/start`);
  await tab.waitForURL(/\/play\//);
  const game = await gameOn(tab);
  await game.enter(game.holes[0]);
  await game.expectOnServer(game.holes[0], game.answer(game.holes[0]));
  await post(tab, `${room.api}/end`);
  await expect(tab.getByRole('dialog')).toContainText('Nobody solved round 1.');
  await expect.poll(streams).toBe(0);

  await setHidden(tab, true);
  await post(tab, `${room.api}/rematch`);
  await setHidden(tab, false);
  await tab.waitForURL(({ pathname }) => pathname.startsWith('/play/') && pathname !== `/play/${game.puzzleId}`);
  await expect.poll(streams).toBe(1);
  await post(tab, `${room.api}/end`);
});

test('a hidden tab gives up its stream, stays present for three minutes, and catches up when shown', async ({
  page,
  context,
}) => {
  const streams = await countingStreams(context);
  await page.clock.install();
  const { url, api } = await openRoom(page);
  await page.goto(url);
  await expect(page.getByText('You are the host.')).toBeVisible();
  await setHidden(page, true);
  expect(await streams()).toBe(0);

  let polls = 0;
  page.on('request', (request) => request.url().endsWith(api) && polls++);
  await expect.poll(() => page.clock.fastForward(10_000).then(() => polls)).toBeGreaterThanOrEqual(2);
  await page.clock.fastForward(180_000);
  const pollsWhilePresent = polls;
  await post(page, `${api}/leave`);
  await page.clock.runFor(60_000);
  await expect(page.getByText('You are the host.')).toBeVisible();
  expect(polls).toBe(pollsWhilePresent);

  await setHidden(page, false);
  await expect(page.getByText('Everyone has left this race.')).toBeVisible();
});
