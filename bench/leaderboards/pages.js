// Times every leaderboard page on a million finished attempts and, in alternation, on a tenth of that.
// Usage: node bench/leaderboards/pages.js [--keep FOLDER [--seed-only]] [--rounds 200]
// With --keep, the seeded databases stay in FOLDER, and later runs on the same day use them again.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { finishingMoves } from '../../frontend/test/support/latin.js';
import { startSite } from '../../frontend/test/support/site.js';
import { Client } from '../support/client.js';
import { percentiles } from '../support/percentiles.js';
import { embeddedPostgres } from '../support/postgres.js';

const PLAYERS = { tenth: 10_000, full: 100_000 };
const BOARDS = ['daily', 'week', 'month', 'all-time', 'streaks'];
const LIMIT_MILLIS = 50;
const LIMIT_RATIO = 3;
const WARM_UP_ROUNDS = 60;
const FINISHERS = 300;

const { values: options } = parseArgs({
  options: { keep: { type: 'string' }, 'seed-only': { type: 'boolean' }, rounds: { type: 'string', default: '200' } },
});

/** @param {string} name */
function start(name) {
  const env = { QUASIGRID_RATE_LIMITS: 'off', QUASIGRID_MIN_MILLIS_PER_HOLE: '0' };
  if (options.keep) {
    env.QUASIGRID_DATA = join(options.keep, name);
    mkdirSync(env.QUASIGRID_DATA, { recursive: true });
  }
  return startSite({ env, javaOptions: [] });
}

async function seed(site, players) {
  const { psql } = embeddedPostgres(site.data);
  if (psql('SELECT EXISTS (SELECT FROM standing)') === 'f') {
    psql(`\\set players ${players}\nBEGIN;\n${readFileSync(new URL('seed.sql', import.meta.url), 'utf8')}\nCOMMIT;`);
    psql('VACUUM ANALYZE');
  }
  while (psql('SELECT EXISTS (SELECT FROM standing_change WHERE delta = 0)') === 't') await sleep(1000);
}

/** Leaves each board under test with 250 changes since its survey, just short of what calls for the next. */
function unsettle(site, puzzleId) {
  embeddedPostgres(site.data).psql(`
    UPDATE standing SET listed = true WHERE (player_id, board) IN (
      SELECT line.* FROM unnest(ARRAY['puzzle:${puzzleId}', 'week:' || date_trunc('week', now() AT TIME ZONE 'UTC')::date,
                                      'month:' || to_char(now() AT TIME ZONE 'UTC', 'YYYY-MM'), 'all-time', 'streaks']) name,
      LATERAL (SELECT player_id, board FROM standing WHERE board = name AND listed ORDER BY player_id
               LIMIT greatest(0, 125 - (SELECT count(*) FROM standing_change WHERE board = name) / 2)) line)`);
}

/** The pages to time, by name, and signed-in viewers from all over the boards. */
async function survey(site) {
  const viewers = embeddedPostgres(site.data)
    .psql('SELECT player_id FROM sign_in JOIN group_member USING (player_id) ORDER BY 1')
    .split('\n')
    .map((id) => Object.assign(new Client(site.url), { cookie: `quasigrid=player-${id}` }));
  const { puzzles } = await viewers[0].json('/api/daily');
  unsettle(site, puzzles[0].id);
  const pages = new Map();
  for (const board of BOARDS) {
    const { pages: last } = await viewers[0].json(`/api/leaderboards/${board}`);
    for (const [where, page] of Object.entries({ first: 1, middle: Math.ceil(last / 2), last })) {
      pages.set(`${board}, ${where} page`, `/leaderboards/${board}?page=${page}`);
    }
  }
  pages.set('group of 200, all time', '/groups/1/leaderboards/all-time');
  pages.set('daily as JSON', `/api/puzzles/${puzzles[0].id}/leaderboard`);
  return { viewers, pages, puzzleId: puzzles[0].id, millis: new Map([...pages.keys()].map((name) => [name, []])) };
}

async function timePage(viewer, path) {
  const began = performance.now();
  const { status, text } = await viewer.send(path);
  const millis = performance.now() - began;
  if (status !== 200 || !/class="is-you"|"you":true/.test(text))
    throw new Error(`${path} (${status}) lacks the viewer's line.`);
  return millis;
}

async function timePages(runs) {
  for (let round = -WARM_UP_ROUNDS; round < Number(options.rounds); round++) {
    for (const name of runs[0].pages.keys()) {
      for (const { viewers, pages, millis } of runs) {
        const taken = await timePage(viewers[(round + WARM_UP_ROUNDS) % viewers.length], pages.get(name));
        if (round >= 0) millis.get(name).push(taken);
      }
    }
  }
  return [...runs[0].pages.keys()].map((page) => {
    const [tenth, full] = runs.map(({ millis }) => percentiles(millis.get(page)));
    return {
      page,
      'tenth p95': tenth.p95,
      'full p50': full.p50,
      'full p95': full.p95,
      ratio: Number((full.p95 / tenth.p95).toFixed(2)),
    };
  });
}

async function finishTogether(site, puzzleId) {
  const total = async () => (await new Client(site.url).json(`/api/puzzles/${puzzleId}/leaderboard`)).total;
  const before = await total();
  const players = Array.from({ length: FINISHERS }, () => new Client(site.url));
  const attempts = [];
  for (const player of players) attempts.push(await player.start(puzzleId));
  const moves = finishingMoves(attempts[0].givens);
  const began = performance.now();
  await Promise.all(
    players.map((player, index) => player.json(`/api/attempts/${attempts[index].id}/moves`, { version: 0, moves })),
  );
  const millis = Math.round(performance.now() - began);
  const added = (await total()) - before;
  if (added !== FINISHERS) throw new Error(`${FINISHERS} finishes made ${added} results.`);
  console.log(`${FINISHERS} players finishing at once were all answered and ranked in ${millis} ms.`);
}

const sites = [];
try {
  for (const [name, players] of Object.entries(PLAYERS)) {
    sites.push(await start(name));
    await seed(sites.at(-1), players);
    const counts =
      'SELECT sum(solves), max(solves) FROM (SELECT count(solved_at) solves FROM attempt GROUP BY puzzle_id) puzzles';
    const [all, most] = embeddedPostgres(sites.at(-1).data).psql(counts).split('|');
    console.log(`${name}: ${all} finished attempts, ${most} of them on one daily`);
  }
  if (!options['seed-only']) {
    const runs = await Promise.all(sites.map(survey));
    const rows = await timePages(runs);
    console.table(rows);
    await finishTogether(sites[1], runs[1].puzzleId);
    const missed = rows.filter((row) => row['full p95'] >= LIMIT_MILLIS || row.ratio > LIMIT_RATIO);
    for (const { page } of missed) console.error(`Over ${LIMIT_MILLIS} ms, or ${LIMIT_RATIO} times the tenth: ${page}`);
    process.exitCode = missed.length ? 1 : 0;
  }
} finally {
  await Promise.all(sites.map((site) => site.stop()));
}
