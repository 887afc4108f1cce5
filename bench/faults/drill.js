// node bench/faults/drill.js [--rounds 21] [--failover]
// Players move on two nodes of one database, while rounds take turns at the faults below. At the end, the server must
// hold exactly the moves that it acknowledged, and no connection may have leaked.
// With --failover the database has a synchronous standby, and each round promotes it.
// Needs psql, a build (./run --help), and root on Linux, to mount the disk that it fills.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { mountSmallDisk } from '../../frontend/test/support/small-disk.js';
import { Client } from '../support/client.js';
import { percentiles } from '../support/percentiles.js';
import { requireTargets } from '../support/targets.js';
import { waitUntil } from '../support/wait.js';
import { Cluster } from './cluster.js';
import { freezeNodeHoldingALock } from './freeze.js';
import { LedgerPlayer } from './ledger.js';
import { ReplicatedCluster } from './replicated-cluster.js';

const PLAYERS = 16;
const DISK_MEGABYTES = 768;
const LOG_LINES_A_ROUND = 200;

const { values } = parseArgs({ options: { rounds: { type: 'string', default: '21' }, failover: { type: 'boolean' } } });

const disk = mountSmallDisk(DISK_MEGABYTES);
if (!disk) process.exit(1);
const cluster = values.failover ? new ReplicatedCluster(disk.path) : new Cluster(disk.path);

async function breakLine(how, millis) {
  how();
  await sleep(millis);
  cluster.relay.mend();
}

async function fillDisk() {
  disk.fill();
  await waitUntil('a node reported the full disk', async () => (await cluster.readiness()).includes(false));
  await sleep(2000);
  disk.free();
}

const FAULTS_OF_ONE_DATABASE = {
  'kill -9 of the node with the embedded database': () => cluster.killAndRestart(0),
  'kill -9 of PostgreSQL': () => process.kill(cluster.database.pid, 'SIGKILL'),
  'connections reset and refused for 2 s': () => breakLine(cluster.relay.cut, 2000),
  'kill -9 of the other node': () => cluster.killAndRestart(1),
  'connections silent for 6 s': () => breakLine(cluster.relay.silence, 6000),
  "a node frozen with a pack's lock": () => freezeNodeHoldingALock(cluster),
  'a full disk': fillDisk,
};
const FAILOVERS = {
  'a crash of the primary': () => cluster.failOver(),
  'a switchover from a read-only primary': () => cluster.switchOver(),
};
const FAULTS = Object.entries(values.failover ? FAILOVERS : FAULTS_OF_ONE_DATABASE);

/** Waits, with no help to the site, until both nodes are ready and every player has saved again. */
function recovery(players) {
  const before = players.map((player) => player.acknowledged.length);
  return waitUntil('the site recovered', async () => {
    const surprises = players.flatMap((player) => player.surprises);
    if (surprises.length > 0) throw new Error(`Unexpected answers:\n${surprises.join('\n')}`);
    return (
      players.every((player, i) => player.acknowledged.length >= before[i] + 5) &&
      (await cluster.readiness()).every(Boolean)
    );
  });
}

/** The fewest that `count` finds in about 3 s: a connection that is merely closing, or in use, is gone by then. */
async function leaks(count) {
  let fewest = await count();
  for (let look = 0; look < 30 && fewest > 0; look++) {
    await sleep(100);
    fewest = Math.min(fewest, await count());
  }
  return fewest;
}

const total = (items, count) => items.reduce((sum, item) => sum + count(item), 0);

try {
  await cluster.start();
  const urls = cluster.nodes.map((node) => node.url);
  const { puzzles } = await new Client(urls[0]).json('/api/daily');
  const players = Array.from({ length: PLAYERS }, () => new LedgerPlayer(urls));
  for (const player of players) await player.begin(puzzles.at(-1).id);

  const end = new AbortController();
  const playing = Promise.all(players.map((player) => player.play(end.signal)));
  const recoverySeconds = {};
  let leaked = 0;
  for (let round = 0; round < Number(values.rounds); round++) {
    const [name, inflict] = FAULTS[round % FAULTS.length];
    await sleep(300 + Math.random() * 700);
    const began = performance.now();
    await inflict();
    const lasted = (performance.now() - began) / 1000;
    const seconds = await recovery(players);
    (recoverySeconds[name] ??= []).push(seconds);
    // After each round, because a later kill would hide a leak.
    leaked += (await leaks(() => cluster.leakedConnections())) + (await leaks(() => cluster.borrowedConnections()));
    console.log(
      `round ${round + 1}: ${name}; over in ${lasted.toFixed(1)} s, all saving again ${seconds.toFixed(1)} s later; ${leaked} leaked so far`,
    );
    if (values.failover) {
      await waitUntil('the nodes listened to the new primary', () => cluster.isListening());
      await cluster.restoreStandby();
      await recovery(players);
    }
  }
  end.abort();
  await playing;

  const audits = [];
  for (const player of players) audits.push(await player.audit());
  const [lost, doubled] = [total(audits, (audit) => audit.lost), total(audits, (audit) => audit.doubled)];
  console.log('Seconds from the end of a fault until all were saving again:');
  console.table(
    Object.fromEntries(Object.entries(recoverySeconds).map(([name, seconds]) => [name, percentiles(seconds)])),
  );
  console.table({ 'milliseconds to a 503': percentiles(players.flatMap((player) => player.refusalMillis)) });
  console.log(
    `${total(players, (player) => player.acknowledged.length)} batches acknowledged, ${total(players, (player) => player.resent)} sent again`,
  );
  const logLines = total(cluster.nodes, (node) => node.output.split('\n').length);
  requireTargets({
    [`${lost} lost`]: lost === 0,
    [`${doubled} doubled`]: doubled === 0,
    [`${leaked} connections leaked`]: leaked === 0,
    [`${logLines} lines of log, of at most ${LOG_LINES_A_ROUND} a round`]:
      logLines <= LOG_LINES_A_ROUND * Number(values.rounds),
  });
} catch (failure) {
  console.error(...cluster.nodes.map((node) => node.output), failure);
  process.exitCode = 1;
} finally {
  await cluster.stop();
  disk.unmount();
  // After a failure the players are still trying.
  process.exit();
}
