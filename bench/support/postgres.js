import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The embedded database of a data folder, as it is now: its process and port change when it is started again.
 * @param {string} data
 */
export function embeddedPostgres(data) {
  const lines = readFileSync(join(data, 'postgres', 'postmaster.pid'), 'utf8').split('\n');
  const port = Number(lines[3]);
  const password = readFileSync(join(data, 'postgres.password'), 'utf8').trim();
  const clientEnv = {
    ...process.env,
    PGHOST: '127.0.0.1',
    PGPORT: String(port),
    PGUSER: 'quasigrid',
    PGPASSWORD: password,
    PGDATABASE: 'postgres',
  };
  return {
    pid: Number(lines[0]),
    port,
    /** The environment in which psql and pgbench reach it. */
    clientEnv,
    /** The environment in which another node uses it as an external database. */
    nodeEnv: (viaPort = port) => ({
      QUARKUS_DATASOURCE_JDBC_URL: `jdbc:postgresql://127.0.0.1:${viaPort}/postgres`,
      QUARKUS_DATASOURCE_USERNAME: 'quasigrid',
      QUARKUS_DATASOURCE_PASSWORD: password,
    }),
    psql: (/** @type {string} */ sql) =>
      execFileSync('psql', ['--no-psqlrc', '--quiet', '--tuples-only', '--no-align', '--set=ON_ERROR_STOP=1'], {
        env: clientEnv,
        input: sql,
        encoding: 'utf8',
      }).trim(),
  };
}
