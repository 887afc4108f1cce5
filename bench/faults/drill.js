// node bench/faults/drill.js [--rounds 20]
// Players move on two nodes of one database while nodes and the database are killed and the line between them fails.
// At the end, the server must hold exactly the moves that it acknowledged. Needs a build (./run --help).
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { freePort, startSite } from '../../frontend/test/support/site.js';
import { Client } from '../support/client.js';
import { percentiles } from '../support/percentiles.js';
import { embeddedPostgres } from '../support/postgres.js';
import { LedgerPlayer } from './ledger.js';
import { startRelay } from './relay.js';

const PLAYERS = 16;
const RECOVERY_LIMIT_MILLIS = 60_000;

const { values } = parseArgs({ options: { rounds: { type: 'string', default: '20' } } });

const data = await mkdtemp(join(tmpdir(), 'quasigrid-drill-'));
const launch = (env) => startSite({ env, javaOptions: ['-Xmx512m', '-XX:TieredStopAtLevel=1'] });
const nodeEnv = async (more) => ({ QUASIGRID_DATA: data, QUASIGRID_RATE_LIMITS: 'off', QUARKUS_HTTP_PORT: await freePort(), ...more });

// The first node has the embedded database. The second uses that as an external one, through the relay.
const envs = [await nodeEnv({})];
const nodes = [await launch(envs[0])];
const relay = await startRelay(() => embeddedPostgres(data).port);

async function killNode(index) {
  await nodes[index].kill('SIGKILL');
  nodes[index] = await launch(envs[index]);
}

async function breakLine(how, millis) {
  how();
  await sleep(millis);
  relay.mend();
}

const FAULTS = Object.entries({
  'kill -9 of the node with the embedded database': () => killNode(0),
  'kill -9 of PostgreSQL': () => process.kill(embeddedPostgres(data).pid, 'SIGKILL'),
  'connections reset and refused for 2 s': () => breakLine(relay.cut, 2000),
  'kill -9 of the other node': () => killNode(1),
  'connections silent for 8 s': () => breakLine(relay.silence, 8000),
});

/** Waits, with no help to the site, until both nodes are ready and every player has saved again. */
async function recovery(players) {
  const began = performance.now();
  const before = players.map((player) => player.acknowledged.length);
  const isReady = async (node) => (await new Client(node.url).send('/q/health/ready')).status === 200;
  do {
    if (performance.now() - began > RECOVERY_LIMIT_MILLIS) throw new Error('The site did not recover.');
    await sleep(100);
    const surprises = players.flatMap((player) => player.surprises);
    if (surprises.length > 0) throw new Error(`Unexpected answers:\n${surprises.join('\n')}\n${nodes.map((node) => node.output).join('')}`);
  } while (!(await Promise.all(nodes.map(isReady))).every(Boolean) || players.some((player, i) => player.acknowledged.length < before[i] + 5));
  return (performance.now() - began) / 1000;
}

try {
  envs.push(await nodeEnv(embeddedPostgres(data).nodeEnv(relay.port)));
  nodes.push(await launch(envs[1]));
  const { puzzles } = await new Client(nodes[0].url).json('/api/daily');
  const players = Array.from({ length: PLAYERS }, () => new LedgerPlayer(nodes.map((node) => node.url)));
  await Promise.all(players.map((player) => player.begin(puzzles.at(-1).id)));

  const end = new AbortController();
  const playing = Promise.all(players.map((player) => player.play(end.signal)));
  for (let round = 0; round < Number(values.rounds); round++) {
    const [name, inflict] = FAULTS[round % FAULTS.length];
    await sleep(300 + Math.random() * 700);
    await inflict();
    console.log(`round ${round + 1}: ${name}; all saving again ${(await recovery(players)).toFixed(1)} s later`);
  }
  end.abort();
  await playing;

  const audits = await Promise.all(players.map((player) => player.audit()));
  const total = (items, count) => items.reduce((sum, item) => sum + count(item), 0);
  const result = {
    acknowledged: total(players, (player) => player.acknowledged.length),
    resent: total(players, (player) => player.resent),
    lost: total(audits, (audit) => audit.lost),
    doubled: total(audits, (audit) => audit.doubled),
  };
  console.table({ batches: result });
  console.table({ 'milliseconds to a 503': percentiles(players.flatMap((player) => player.refusalMillis)) });
  if (result.lost + result.doubled > 0) process.exitCode = 1;
} catch (failure) {
  console.error(failure);
  process.exitCode = 1;
} finally {
  for (const node of nodes.toReversed()) await node.stop();
  relay.close();
  await rm(data, { recursive: true, force: true });
  // After a failure the players are still trying.
  process.exit();
}
