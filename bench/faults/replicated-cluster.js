import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../frontend/test/support/site.js';
import { PostgresServer } from '../support/postgres-server.js';
import { watchNewRace } from '../support/race-watcher.js';
import { waitUntil } from '../support/wait.js';
import { Cluster, SECOND_NODE } from './cluster.js';

/** How long there is no primary, as while a failover manager makes up its mind. */
const NO_PRIMARY_MILLIS = 2000;

/** Two nodes, whose JDBC URL names a primary and its synchronous streaming standby, and no targetServerType. */
export class ReplicatedCluster extends Cluster {
  get database() {
    return this.primary.database;
  }

  async start() {
    this.primary = await PostgresServer.create(join(this.data, 'first'));
    this.standby = new PostgresServer(join(this.data, 'second'), this.primary.pgCtl, await freePort());
    await mkdir(this.standby.data);
    await this.#copyPrimaryToStandby();
    // The standby comes first, where a driver left to itself would take it.
    const url = `jdbc:postgresql://127.0.0.1:${this.standby.port},127.0.0.1:${this.primary.port}/postgres`;
    for (const parameters of ['', `?ApplicationName=${SECOND_NODE}`]) {
      await this.addNode({ ...this.database.nodeEnv(), QUARKUS_DATASOURCE_JDBC_URL: url + parameters });
      // From its first watcher on, a node keeps a connection for LISTEN.
      (await watchNewRace(this.nodes.at(-1).url)).close();
    }
  }

  /** The primary crashes, and the standby is promoted. It commits alone until `restoreStandby`. */
  async failOver() {
    await this.primary.stop('immediate');
    await this.#promote();
  }

  /** The primary is made read-only with its connections open, stops cleanly, and returns as the other's standby. */
  async switchOver() {
    this.#set('default_transaction_read_only', 'on');
    await waitUntil('no node was ready', async () => !(await this.readiness()).includes(true));
    await sleep(NO_PRIMARY_MILLIS);
    await this.primary.stop();
    await this.#promote();
    await this.#attachStandby();
  }

  /** After a crash, the old primary may hold commits that nobody was told of, so it is rebuilt from the new one. */
  async restoreStandby() {
    if (this.#isSynchronous()) return;
    await this.primary.stop();
    await this.#copyPrimaryToStandby();
  }

  /** Whether every node has moved its LISTEN connection to the primary. */
  isListening() {
    const listeners = "SELECT count(*) FROM pg_stat_activity WHERE application_name LIKE 'listen-%'";
    return Number(this.database.psql(listeners)) === this.nodes.length;
  }

  async stop() {
    await super.stop();
    // One of them may be down already.
    await Promise.allSettled([this.primary, this.standby].map((server) => server?.stop('immediate')));
  }

  async #promote() {
    await sleep(NO_PRIMARY_MILLIS);
    await this.standby.promote();
    [this.primary, this.standby] = [this.standby, this.primary];
  }

  async #copyPrimaryToStandby() {
    await this.standby.copyFrom(this.primary);
    await this.primary.start();
    await this.#attachStandby();
  }

  async #attachStandby() {
    await this.standby.startAsStandbyOf(this.primary);
    this.#set('synchronous_standby_names', '*');
    await waitUntil('the standby was synchronous', () => this.#isSynchronous());
    // The standby may still lack commits from before it became synchronous.
    const written = this.database.psql('SELECT pg_current_wal_flush_lsn()');
    await waitUntil(
      'the standby caught up',
      () => this.database.psql(`SELECT flush_lsn >= '${written}' FROM pg_stat_replication`) === 't',
    );
  }

  #isSynchronous() {
    return this.database.psql('SELECT sync_state FROM pg_stat_replication') === 'sync';
  }

  /**
   * @param {string} setting
   * @param {string} value
   */
  #set(setting, value) {
    this.database.psql(`ALTER SYSTEM SET ${setting} = '${value}'; SELECT pg_reload_conf();`);
  }
}
