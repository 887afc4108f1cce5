// node bench/load/saturation.js [--seconds 15] [--warm-up 50]
// Saved moves a second with no pause between them, beside pgbench saving one move a commit on the same database.
// Needs psql, pgbench and a build (./run --help).
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { embeddedPostgres } from '../support/postgres.js';
import { requireTargets } from '../support/targets.js';
import { latencyTable } from './figures.js';
import { startUnderLoad } from './site.js';

const CLIENTS = 32;
const FIRST_ID = 1_000_000;
const LEAST_PERCENT = 25;

const { values } = parseArgs({
  options: { seconds: { type: 'string', default: '15' }, 'warm-up': { type: 'string', default: '50' } },
});

/** @param {ReturnType<typeof embeddedPostgres>} database */
function pgbench(database) {
  const ids = `generate_series(${FIRST_ID}::bigint, ${FIRST_ID + CLIENTS}) AS n`;
  database.psql(`
    INSERT INTO player (id, name, name_key, created_at, last_seen_at) SELECT n, n, n, now(), now() FROM ${ids};
    INSERT INTO sign_in SELECT sha256(int8send(n)), n, now(), now() FROM ${ids};
    INSERT INTO attempt (id, player_id, puzzle_id, entries, started_at)
    SELECT n, n, p.id, p.givens, now() FROM ${ids}, (SELECT * FROM puzzle WHERE grid_order = 9 ORDER BY id LIMIT 1) p;`);
  const script = fileURLToPath(new URL('move.sql', import.meta.url));
  const options = ['--no-vacuum', '--protocol=prepared', `--client=${CLIENTS}`, '--jobs=2', `--time=${values.seconds}`];
  const report = execFileSync(
    'pgbench',
    [...options, `--define=first_attempt=${FIRST_ID}`, '--define=version=0', `--file=${script}`],
    { env: database.clientEnv, encoding: 'utf8' },
  );
  const saved = Number(database.psql(`SELECT count(*) FROM move_batch WHERE attempt_id >= ${FIRST_ID}`));
  if (saved !== Number(report.match(/actually processed: (\d+)/)?.[1]))
    throw new Error(`pgbench saved only ${saved}:\n${report}`);
  return Number(report.match(/tps = ([\d.]+)/)?.[1]);
}

const { site, saturate } = await startUnderLoad();
try {
  const database = embeddedPostgres(site.data);
  console.log(
    database.psql("SELECT name || ' = ' || setting FROM pg_settings WHERE name IN ('fsync', 'synchronous_commit')"),
  );
  const { answers: moves, perSecond: movesASecond } = await saturate('moves', {
    clients: CLIENTS,
    warmUpSeconds: Number(values['warm-up']),
    seconds: Number(values.seconds),
  });
  const baseline = pgbench(database);
  const percent = (100 * movesASecond) / baseline;

  console.table(latencyTable(moves));
  requireTargets({
    [`site ${Math.round(movesASecond)} moves/s, pgbench ${Math.round(baseline)}/s: ${Math.round(percent)}%, at least ${LEAST_PERCENT}`]:
      percent >= LEAST_PERCENT,
  });
} finally {
  await site.stop();
}
