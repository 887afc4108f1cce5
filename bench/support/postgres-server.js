import { execFile } from 'node:child_process';
import { cp, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { freePort, JAR, siteEnvironment } from '../../frontend/test/support/site.js';
import { embeddedPostgres } from './postgres.js';

const SAMPLE = fileURLToPath(new URL('../../src/test/resources/fixtures/release-1.zip', import.meta.url));
const run = promisify(execFile);

/** The embedded PostgreSQL of a data folder, run without a site, to serve as an external database. */
export class PostgresServer {
  /**
   * @param {string} data
   * @param {string} pgCtl
   * @param {number} port
   */
  constructor(data, pgCtl, port) {
    this.data = data;
    this.cluster = join(data, 'postgres');
    this.pgCtl = pgCtl;
    this.port = port;
  }

  /**
   * Makes a stopped server that holds a small sample site. No command makes a data folder sooner than `restore`.
   * @param {string} data
   */
  static async create(data) {
    await run('java', ['-XX:TieredStopAtLevel=1', '-jar', JAR, 'restore', SAMPLE], {
      env: siteEnvironment({ QUASIGRID_DATA: data }),
    });
    const [programs] = await readdir(join(data, 'programs'));
    return new PostgresServer(data, join(data, 'programs', programs, 'bin', 'pg_ctl'), await freePort());
  }

  /** Its process, its credentials and psql, while it runs. */
  get database() {
    return embeddedPostgres(this.data);
  }

  start() {
    const options = `-p ${this.port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''`;
    return this.#control('start', `--log=${join(this.data, 'postgres.log')}`, `--options=${options}`);
  }

  /** @param {'fast' | 'immediate'} mode the second is a crash: every process quits at once, and flushes nothing */
  stop(mode = 'fast') {
    return this.#control('stop', `--mode=${mode}`);
  }

  promote() {
    return this.#control('promote');
  }

  /**
   * Replaces this server's files with another's. Both must be stopped. The embedded programs lack pg_basebackup.
   * @param {PostgresServer} source
   */
  async copyFrom(source) {
    await rm(this.cluster, { recursive: true, force: true });
    for (const name of ['postgres', 'postgres.password'])
      await cp(join(source.data, name), join(this.data, name), { recursive: true });
  }

  /** @param {PostgresServer} primary */
  async startAsStandbyOf(primary) {
    const { PGUSER, PGPASSWORD } = primary.database.clientEnv;
    await writeFile(
      join(this.cluster, 'postgresql.auto.conf'),
      `primary_conninfo = 'host=127.0.0.1 port=${primary.port} user=${PGUSER} password=${PGPASSWORD}'\n`,
    );
    await writeFile(join(this.cluster, 'standby.signal'), '');
    await this.start();
  }

  /** @param {string[]} args */
  #control(...args) {
    // PostgreSQL refuses to run as root. In a new user namespace it has no privileges.
    const [program, ...rest] = [...(process.getuid() === 0 ? ['unshare', '--user'] : []), this.pgCtl];
    return run(program, [...rest, `--pgdata=${this.cluster}`, ...args], { cwd: this.data });
  }
}
