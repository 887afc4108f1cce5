import { ADMIN_PASSWORD, freePort, startSite } from '../../frontend/test/support/site.js';
import { Client } from '../support/client.js';
import { embeddedPostgres } from '../support/postgres.js';
import { startRelay } from './relay.js';

/** The application_name of the second node's sessions. */
export const SECOND_NODE = 'quasigrid-second';

/** The default pool, and the connection on which a node watches the database. */
const CONNECTIONS_A_NODE = 16 + 1;

/** Two nodes. The first has the embedded database; the second uses that as an external one, through a relay. */
export class Cluster {
  nodes = [];
  #environments = [];

  /** @param {string} data */
  constructor(data) {
    this.data = data;
  }

  get database() {
    return embeddedPostgres(this.data);
  }

  async start() {
    await this.addNode({ QUASIGRID_ADMIN_PASSWORD: ADMIN_PASSWORD });
    this.relay = await startRelay(() => this.database.port);
    const external = this.database.nodeEnv(this.relay.port);
    await this.addNode({
      ...external,
      QUARKUS_DATASOURCE_JDBC_URL: `${external.QUARKUS_DATASOURCE_JDBC_URL}?ApplicationName=${SECOND_NODE}`,
    });
    this.admin = await Client.admin(this.nodes[0].url);
  }

  /** @param {number} index */
  async killAndRestart(index) {
    await this.nodes[index].kill('SIGKILL');
    await this.#launch(index);
  }

  /** Whether each node says that it is ready. */
  readiness() {
    return Promise.all(
      this.nodes.map(async (node) => (await new Client(node.url).send('/q/health/ready')).status === 200),
    );
  }

  /** Backends beyond what each node may hold, and those that have been in one transaction for over 3 s. */
  leakedConnections() {
    return Number(
      this.database.psql(`
        SELECT coalesce(sum(greatest(total - ${CONNECTIONS_A_NODE}, stuck)), 0) FROM (
          SELECT count(*) AS total, count(*) FILTER (WHERE xact_start < now() - interval '3 s') AS stuck
          FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()
            AND application_name NOT LIKE 'listen-%'
          GROUP BY application_name = '${SECOND_NODE}') node`),
    );
  }

  /** Connections that requests and jobs have taken from the nodes' pools, and not given back. */
  async borrowedConnections() {
    const counts = this.nodes.map(async (node) => {
      const metrics = await fetch(`${node.url}/q/metrics`, { headers: { authorization: `Bearer ${ADMIN_PASSWORD}` } });
      return Number((await metrics.text()).match(/^agroal_active_count\S* (\S+)$/m)[1]);
    });
    return (await Promise.all(counts)).reduce((sum, count) => sum + count);
  }

  async stop() {
    for (const node of this.nodes.toReversed()) await node.stop();
    this.relay?.close();
  }

  /** @param {Record<string, string>} settings */
  async addNode(settings) {
    const index = this.#environments.length;
    this.#environments[index] = {
      QUASIGRID_DATA: this.data,
      QUASIGRID_RATE_LIMITS: 'off',
      QUASIGRID_METRICS_TOKEN: ADMIN_PASSWORD,
      // Filling the stock would take the processors from the nodes that are starting.
      QUASIGRID_PRACTICE_STOCK: 'false',
      QUARKUS_HTTP_PORT: await freePort(),
      ...settings,
    };
    await this.#launch(index);
  }

  async #launch(index) {
    this.nodes[index] = await startSite({
      env: this.#environments[index],
      javaOptions: ['-Xmx512m', '-XX:TieredStopAtLevel=1'],
    });
  }
}
