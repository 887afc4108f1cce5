import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { waitUntil } from '../support/wait.js';
import { SECOND_NODE } from './cluster.js';

const TAKEOVER_LIMIT_SECONDS = 25;

/**
 * Freezes the second node while it holds a pack's lock, and thaws it once the first has gone on with the pack.
 * @param {import('./cluster.js').Cluster} cluster
 */
export async function freezeNodeHoldingALock({ admin, database, nodes }) {
  const { id } = await admin.json('/api/admin/packs', {
    title: 'Drill',
    kind: 'logic',
    order: 9,
    difficulty: 'hard',
    count: 10_000,
  });
  const done = async () => (await admin.json(`/api/admin/packs/${id}`)).done;
  const lockPack = `BEGIN; SELECT FROM pack WHERE id = ${id} FOR UPDATE;`;
  const secondNodeIs = (/** @type {string} */ condition) =>
    database.psql(
      `SELECT count(*) FROM pg_stat_activity WHERE application_name = '${SECOND_NODE}' AND query LIKE 'select % from pack % for %update%' AND ${condition}`,
    ) !== '0';
  await waitUntil('the pack had begun', async () => (await done()) > 0);

  // A node holds the lock only for milliseconds. So it is frozen while it waits for the lock, and then given it.
  const holder = spawn('psql', ['--no-psqlrc'], { env: database.clientEnv, stdio: ['pipe', 'ignore', 'inherit'] });
  try {
    holder.stdin.write(`${lockPack}\n`);
    await waitUntil("the second node asked for the pack's lock", () =>
      secondNodeIs("wait_event_type = 'Lock' AND query_start > now() - interval '3 s'"),
    );
    process.kill(nodes[1].pid, 'SIGSTOP');
  } finally {
    holder.stdin.end();
    await once(holder, 'exit');
  }
  try {
    await waitUntil('the frozen node held the lock', () => secondNodeIs("state = 'idle in transaction'"), 5);
    const before = await done();
    await waitUntil('the pack went on', async () => (await done()) > before, TAKEOVER_LIMIT_SECONDS);
  } finally {
    process.kill(nodes[1].pid, 'SIGCONT');
  }
  await admin.json(`/api/admin/packs/${id}/cancel`, {});
}
