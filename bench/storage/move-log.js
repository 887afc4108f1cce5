// node bench/storage/move-log.js [--attempts 4000] [--rounds 3]
// Bytes on disk for a finished attempt of 60 batches, as rows of move_batch and once the site's job has compacted them.
// Needs psql and a build (./run --help).
import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { finishingMoves } from '../../frontend/test/support/latin.js';
import { startSite } from '../../frontend/test/support/site.js';
import { timed } from '../packs/packs.js';
import { Client } from '../support/client.js';
import { embeddedPostgres } from '../support/postgres.js';

const BATCHES = 60;
const FIRST_ID = 1_000_000;
const LARGEST_SHARE = 1 / 5;
/** PostgreSQL reuses an index's emptied pages only a vacuum later, so move_batch reaches its lasting size in two rounds. */
const SETTLING_ROUNDS = 2;
const WAIT_LIMIT_MILLIS = 10 * 60_000;

const { values } = parseArgs({
  options: { attempts: { type: 'string', default: '4000' }, rounds: { type: 'string', default: '3' } },
});
const attempts = Number(values.attempts);

/**
 * One move a batch, which leaves compaction the least to gain: notes in random cells, then the solution in random order.
 * @param {ReturnType<typeof finishingMoves>} solution
 * @param {number} order
 */
function game(solution, order) {
  const placements = solution
    .map((move) => ({ move, key: Math.random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ move }) => move);
  const notes = Array.from({ length: Math.max(0, BATCHES - placements.length) }, () => {
    const { row, col } = solution[randomInt(solution.length)];
    return {
      row,
      col,
      notes: [...new Set(Array.from({ length: randomInt(1, 5) }, () => randomInt(1, order + 1)))].sort((a, b) => a - b),
    };
  });
  return [...notes, ...placements].slice(-BATCHES).map((move) => JSON.stringify([move]));
}

/**
 * Stores unfinished attempts, a hundred at a time taking turns as live players do, with up to 20 s between two batches.
 * @param {ReturnType<typeof embeddedPostgres>} database
 * @param {number} firstId
 * @param {{id: number, order: number, solution: ReturnType<typeof finishingMoves>}[]} dailies
 */
function play(database, firstId, dailies) {
  const rows = Array.from({ length: attempts }, (_, index) => {
    const { id, solution, order } = dailies[index % dailies.length];
    return game(solution, order)
      .map((moves, version) => `${firstId + index}\t${id}\t${version + 1}\t${moves}\n`)
      .join('');
  });
  database.psql(`
    CREATE TEMPORARY TABLE played (id bigint, puzzle_id bigint, version integer, moves text);
    COPY played FROM STDIN;\n${rows.join('')}\\.
    INSERT INTO player (id, name, name_key, created_at, last_seen_at) SELECT id, id, id, now(), now() FROM played WHERE version = 1;
    INSERT INTO attempt (id, player_id, puzzle_id, version, entries, started_at)
    SELECT g.id, g.id, p.id, ${BATCHES}, p.solution, now() FROM played g JOIN puzzle p ON p.id = g.puzzle_id WHERE version = 1;
    INSERT INTO move_batch (attempt_id, version, saved_at, moves)
    SELECT id, version, now() + sum(random() * interval '20 s') OVER (PARTITION BY id ORDER BY version), moves
    FROM played ORDER BY id / 100, version, id;`);
}

/**
 * Finishes every attempt, and waits for the job.
 * @param {ReturnType<typeof embeddedPostgres>} database
 */
async function compact(database) {
  database.psql(`
    UPDATE attempt SET solved_at = now() WHERE id >= ${FIRST_ID} AND solved_at IS NULL;
    UPDATE scheduled_tasks SET execution_time = now() WHERE task_name = 'compact-move-logs' AND NOT picked;`);
  const deadline = Date.now() + WAIT_LIMIT_MILLIS;
  while (database.psql('SELECT EXISTS (SELECT FROM move_batch)') === 't') {
    assert.ok(Date.now() < deadline, 'the logs were not compacted');
    await sleep(500);
  }
  // What autovacuum does in time. It is not VACUUM FULL, so pages that are only free for reuse still count.
  database.psql('VACUUM move_batch, compacted_log');
}

const site = await startSite();
try {
  const database = embeddedPostgres(site.data);
  const bytesOf = (/** @type {string} */ table) => Number(database.psql(`SELECT pg_total_relation_size('${table}')`));
  const player = new Client(site.url);
  const dailies = [];
  for (const { id, order } of (await player.json('/api/daily')).puzzles) {
    dailies.push({ id, order, solution: finishingMoves((await player.start(id)).givens) });
  }

  const rounds = [];
  for (let round = 0; round < SETTLING_ROUNDS + Number(values.rounds); round++) {
    play(database, FIRST_ID + round * attempts, dailies);
    const loose = bytesOf('move_batch');
    const seconds = Math.round(await timed(() => compact(database)));
    rounds.push({
      'move_batch before': loose,
      'move_batch after': bytesOf('move_batch'),
      compacted_log: bytesOf('compacted_log'),
      seconds,
    });
  }
  console.table(rounds);

  const kept = rounds.slice(SETTLING_ROUNDS - 1).map((round) => round['move_batch after'] + round.compacted_log);
  const before = rounds[0]['move_batch before'] / attempts;
  const after = (kept[kept.length - 1] - kept[0]) / (attempts * (kept.length - 1));
  const row = bytesOf('attempt') / (attempts * rounds.length);
  const share = (after + row) / (before + row);
  console.log(
    `Each attempt's log adds ${before.toFixed(0)} bytes as rows, and ${after.toFixed(0)} compacted: ${((100 * after) / before).toFixed(1)}%.`,
  );
  console.log(`With the ${row.toFixed(0)} bytes of its row in attempt: ${(100 * share).toFixed(1)}%.`);
  if (!(share <= LARGEST_SHARE)) process.exitCode = 1;
} finally {
  await site.stop();
}
