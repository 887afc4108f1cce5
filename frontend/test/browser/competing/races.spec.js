import { embeddedPostgres } from '../../../../bench/support/postgres.js';
import { post } from '../../support/api.js';
import { startBalancer } from '../../support/balancer.js';
import { expect, expectAccessible, PHONE } from '../../support/fixtures.js';
import { test } from '../../support/hosting.js';
import { gameOn } from '../../support/play.js';

const standings = (page, column) => page.locator(`.race-panel:visible tbody ${column}`);
const button = (page, name) => page.getByRole('button', { name });
const rival = (page, name) => page.locator('.race-rival', { hasText: name }).locator('b');

async function fill(game, holes) {
  for (const hole of holes) await game.enter(hole);
}

async function boardsOf(pages) {
  await Promise.all(pages.map((page) => page.waitForURL(/\/play\//)));
  return Promise.all(pages.map(gameOn));
}

async function expectUsableOnAPhone(page) {
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
}

test('three players race on two nodes, one node is killed, and all see the same order and then a rematch', async ({
  launch,
  newDevice,
  consoleErrors,
}) => {
  test.slow();
  // The requests that the killed node was serving, and the streams that a leaving page closes.
  consoleErrors.allow(/net::ERR_.*\/api\//);
  const quiet = { QUASIGRID_JOB_THREADS: '0' };
  const first = await launch(quiet);
  const second = await launch({ ...quiet, ...embeddedPostgres(first.data).nodeEnv() });
  const balancer = await startBalancer([second, first]);
  try {
    const ann = await newDevice({ ...PHONE, baseURL: balancer.url });
    const bob = await newDevice({ baseURL: balancer.url });
    const cat = await newDevice({ baseURL: first.url });
    const pages = [ann, bob, cat];

    await test.step('they gather', async () => {
      await ann.goto('/races');
      await ann.getByLabel('Easy 4×4').check();
      await ann.getByLabel('Your name').fill('Ann');
      await button(ann, 'Make a race').tap();
      const { pathname } = new URL(await ann.getByLabel('Link to this race').inputValue());
      for (const [page, name] of [
        [bob, '<b>Bob</b>'],
        [cat, 'Cat'],
      ]) {
        await page.goto(pathname);
        await page.getByLabel('Your name').fill(name);
        await button(page, 'Join').click();
        await expect(page.getByLabel('Link to this race')).toBeVisible();
      }
      const intruder = await newDevice({ baseURL: first.url });
      await post(intruder, `/api${pathname}/join`, { name: 'Dan' });
      await intruder.goto(pathname);
      await intruder.getByText('Change your name').click();
      await intruder.getByLabel('Your name').fill('Eve');
      await button(intruder, 'Rename').click();
      await expect(standings(intruder, '.is-you bdi')).toHaveText('Eve');
      ann.once('dialog', (question) => question.accept());
      await button(ann, 'Remove Eve').tap();
      await expect(intruder.getByText('You are no longer in this race.')).toBeVisible();
      await intruder.close();
      await expect(standings(ann, 'bdi')).toHaveText(['Ann', '<b>Bob</b>', 'Cat']);
      await expect(cat.getByText('Waiting for Ann to start the race.')).toBeVisible();
      await expect(button(cat, 'Start the race')).toBeHidden();
      await expectUsableOnAPhone(ann);
      await button(ann, 'Start the race').tap();
      await expect(cat.getByRole('timer')).toHaveText(/^[1-5]$/);
    });

    const [anns, bobs, cats] = await boardsOf(pages);
    const { holes } = anns;
    expect([bobs.givens, cats.givens]).toEqual([anns.givens, anns.givens]);

    await test.step('each sees moves made on the other node', async () => {
      await anns.cell(holes[0]).tap();
      await anns.key(anns.answer(holes[0])).tap();
      await fill(bobs, holes.slice(0, 3));
      await fill(cats, holes.slice(0, 2));
      // Sooner than the heartbeat, which would hide a lost notification.
      await expect(rival(ann, 'Cat')).toHaveText('2', { timeout: 4000 });
      await expect(rival(cat, 'Bob')).toHaveText('3', { timeout: 4000 });
      await expect(anns.tool('Hint')).toBeHidden();
      await expectUsableOnAPhone(ann);
    });

    await test.step('the node of two of them dies, and they finish', async () => {
      await second.kill('SIGKILL');
      await fill(bobs, holes.slice(3));
      await expect(bob.getByText('You won! Others are still solving.').first()).toBeVisible();
      await expect(ann.locator('#race-news')).toHaveText('<b>Bob</b> has finished in place 1.');
      await cat.reload();
      await expect(cats.cell(holes[1])).toContainText(String(cats.answer(holes[1])));
      await fill(cats, holes.slice(2));
      await expect(rival(ann, 'Cat')).toHaveText('#2');
      await fill(anns, holes.slice(1));
      for (const page of pages) {
        await expect(standings(page, '.race-place')).toHaveText(['1', '2', '3']);
        await expect(standings(page, 'bdi')).toHaveText(['<b>Bob</b>', 'Cat', 'Ann']);
        await expect(page.locator('.race-podium:visible bdi')).toHaveText(['<b>Bob</b>', 'Cat', 'Ann']);
      }
      await expectUsableOnAPhone(ann);
    });

    await test.step('one button takes all three to a new puzzle, with their scores', async () => {
      await button(ann, 'Rematch').tap();
      await Promise.all(pages.map((page) => page.waitForURL(/\/races\//)));
      const games = await boardsOf(pages);
      expect(new Set(games.map(({ puzzleId }) => puzzleId)).size).toBe(1);
      expect(games[0].puzzleId).not.toBe(anns.puzzleId);
      await button(ann, 'Standings').tap();
      await expect(standings(ann, '.race-score')).toHaveText(['1', '3', '2']);
      await expectUsableOnAPhone(ann);

      await button(ann, 'Leave the race').tap();
      await expect(button(ann, 'Make a race')).toBeVisible();
      await expectUsableOnAPhone(ann);
      await post(bob, `/api/races/${await bob.locator('.race-panel').first().getAttribute('data-race')}/end`);
      await expect(cat.getByRole('dialog')).toContainText('Nobody solved round 2. <b>Bob</b> can start a rematch.');
    });

    await test.step('open streams do not hold up a node that is stopping', async () => {
      await first.kill('SIGTERM');
      expect(first.output).not.toMatch(/ERROR|Timed out/);
      await expect(cat.getByRole('dialog').getByText('The connection is lost.')).toBeVisible();
    });
  } finally {
    balancer.stop();
  }
});
