// node bench/load/saturation.js [--seconds 15] [--warm-up 50]
// Saved moves a second with no pause between them, beside pgbench running the same SQL on the same database.
// Needs wrk, psql, pgbench and a build (./run --help).
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { percentiles } from '../support/percentiles.js';
import { embeddedPostgres } from '../support/postgres.js';
import { startUnderLoad } from './wrk.js';

const CLIENTS = 32;
const FIRST_ID = 1_000_000;
const LEAST_SHARE = 0.25;

const { values } = parseArgs({ options: { seconds: { type: 'string', default: '15' }, 'warm-up': { type: 'string', default: '50' } } });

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
  const report = execFileSync('pgbench', [...options, `--define=first_attempt=${FIRST_ID}`, `--file=${script}`], { env: database.clientEnv, encoding: 'utf8' });
  const saved = Number(database.psql(`SELECT count(*) FROM move_batch WHERE attempt_id >= ${FIRST_ID}`));
  if (saved !== Number(report.match(/actually processed: (\d+)/)?.[1])) throw new Error(`pgbench saved only ${saved}:\n${report}`);
  return Number(report.match(/tps = ([\d.]+)/)?.[1]);
}

const { site, play } = await startUnderLoad();
try {
  const database = embeddedPostgres(site.data);
  console.log(database.psql("SELECT name || ' = ' || setting FROM pg_settings WHERE name IN ('fsync', 'synchronous_commit')"));
  await play('flat-out', { connections: CLIENTS, seconds: Number(values['warm-up']) });
  const run = await play('flat-out', { connections: CLIENTS, seconds: Number(values.seconds) });
  const ours = run.millis.move.length / run.seconds;
  const baseline = pgbench(database);
  const errors = run.socketErrors + run.failures.length;

  console.table({ move: percentiles(run.millis.move) });
  console.log(`site ${Math.round(ours)} moves/s, ${errors} errors; pgbench ${Math.round(baseline)}/s; ${Math.round((100 * ours) / baseline)}%`);
  if (errors > 0 || ours < LEAST_SHARE * baseline) process.exitCode = 1;
} finally {
  await site.stop();
}
