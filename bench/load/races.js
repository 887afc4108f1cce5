// node bench/load/races.js [--rooms 100] [--players 10] [--warm-up 40] [--seconds 60]
// Rooms whose players each watch the event stream and move every 2 s, with a rematch whenever all have finished.
// It times each move until it is saved, and until each rival has it. Needs a build (./run --help).
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { finishingMoves } from '../../frontend/test/support/latin.js';
import { percentiles } from '../support/percentiles.js';
import { requireTargets } from '../support/targets.js';
import { Connection } from './connection.js';
import { MOVE_P99_LIMIT_MILLIS } from './figures.js';
import { startAsHosted } from './site.js';

const SEEN_P95_LIMIT_MILLIS = 250;
const MOVE_PERIOD_MILLIS = 2000;
const LEVEL = { kind: 'logic', order: 7, difficulty: 'easy' };
/** A move that a rival has not seen by then counts as lost. */
const LAST_EVENTS_MILLIS = 2000;

const { values } = parseArgs({
  options: {
    rooms: { type: 'string', default: '100' },
    players: { type: 'string', default: '10' },
    'warm-up': { type: 'string', default: '40' },
    seconds: { type: 'string', default: '60' },
  },
});
const [rooms, players, warmUpSeconds, seconds] = ['rooms', 'players', 'warm-up', 'seconds'].map((name) =>
  Number(values[name]),
);

const site = await startAsHosted({ QUASIGRID_PRACTICE_STOCK: 'false' });
const measuredFrom = performance.now() + 1000 * warmUpSeconds;
const endsAt = measuredFrom + 1000 * seconds;
const log = { saved: [], seen: [], events: 0, rounds: 0, errors: [] };
const streams = [];

/** One player: a connection for requests, and a stream on which they time their rivals' moves. */
class Racer {
  /** @type {Map<string, {round: number, filled: number, due: number}[]>} Moves not yet seen, by the rival's name. */
  unseen = new Map();
  #connection = new Connection(site.port);
  #race;
  #onEvent = () => {};

  /** @param {string} name */
  constructor(name) {
    this.name = name;
  }

  /**
   * Sends a refused request again, as the page does. A refusal within the measured time is an error.
   * @param {string} path
   * @param {object} json
   */
  async post(path, json = {}) {
    const { status, retrySeconds, body } = await this.#connection.send(path, json);
    if (status < 400) return JSON.parse(body);
    if (!retrySeconds) throw new Error(`${status}: ${body}`);
    if (performance.now() >= measuredFrom) log.errors.push('refused');
    await sleep(1000 * retrySeconds);
    return this.post(path, json);
  }

  /** @param {string} path */
  watch(path) {
    const headers = { cookie: [...this.#connection.cookies.values()].join('; ') };
    const stream = get(`${site.url}${path}/events`, { headers, agent: false }, (answer) => {
      if (answer.statusCode !== 200) {
        if (performance.now() >= measuredFrom) log.errors.push(`stream: ${answer.statusCode}`);
        setTimeout(() => this.watch(path), 1000).unref();
        return;
      }
      let rest = '';
      answer.setEncoding('utf8').on('data', (text) => {
        const events = (rest + text).split('\n\n');
        rest = events.pop();
        for (const event of events) this.#receive(JSON.parse(event.slice('data:'.length)));
      });
    });
    streams.push(stream.on('error', ({ message }) => log.errors.push(`stream: ${message}`)));
  }

  /** Resolves to the race once `holds` is true of it, or to null at the end of the run. */
  until(holds) {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.max(0, endsAt - performance.now()), null);
      this.#onEvent = () => {
        if (!this.#race || !holds(this.#race)) return;
        clearTimeout(timer);
        resolve(this.#race);
      };
      this.#onEvent();
    });
  }

  /**
   * @param {number} round
   * @param {Racer[]} rivals
   * @param {(givens: number[][]) => object[]} solve
   */
  async play(round, rivals, solve) {
    const race = await this.until((now) => now.round === round && now.state === 'running');
    if (!race) return;
    const attempt = await this.post(`/api/puzzles/${race.puzzleId}/attempt`);
    let due = performance.now() + Math.random() * MOVE_PERIOD_MILLIS;
    for (const [version, move] of solve(attempt.givens).entries()) {
      if (due >= endsAt) return;
      if (due > performance.now()) await sleep(Math.ceil(due - performance.now()) + 1);
      const measured = due >= measuredFrom;
      if (measured) for (const rival of rivals) rival.unseen.get(this.name).push({ round, filled: version + 1, due });
      await this.post(`/api/attempts/${attempt.id}/moves`, { version, moves: [move] });
      if (measured) log.saved.push(performance.now() - due);
      due += MOVE_PERIOD_MILLIS;
    }
  }

  close() {
    this.#connection.close();
  }

  #receive(race) {
    const now = performance.now();
    if (now >= measuredFrom && now < endsAt) log.events++;
    this.#race = race;
    for (const { name, filled } of race.players) {
      const moves = this.unseen.get(name) ?? [];
      while (moves[0]?.round === race.round && moves[0].filled <= filled) log.seen.push(now - moves.shift().due);
    }
    this.#onEvent();
  }
}

/** Rooms open evenly through the first half of the warm-up. Resolves to the number of moves that a rival never saw. */
async function runRoom(index) {
  await sleep((500 * warmUpSeconds * index) / rooms);
  const racers = Array.from({ length: players }, (_, seat) => new Racer(`Player ${seat}`));
  const [host] = racers;
  try {
    const path = `/api/races/${(await host.post('/api/races', { ...LEVEL, name: host.name })).id}`;
    for (const racer of racers) {
      if (racer !== host) await racer.post(`${path}/join`, { name: racer.name });
      racer.unseen = new Map(racers.map(({ name }) => [name, []]));
      racer.watch(path);
    }
    for (let round = 1; performance.now() < endsAt; round++) {
      await host.post(`${path}/${round === 1 ? 'start' : 'rematch'}`);
      let moves;
      const solve = (givens) => (moves ??= finishingMoves(givens));
      await Promise.all(
        racers.map((racer) =>
          racer.play(
            round,
            racers.filter((other) => other !== racer),
            solve,
          ),
        ),
      );
      if (!(await host.until((race) => race.round === round && race.state === 'finished'))) break;
      log.rounds++;
    }
    await sleep(LAST_EVENTS_MILLIS);
  } catch ({ message }) {
    log.errors.push(message);
  }
  racers.forEach((racer) => racer.close());
  return racers.flatMap(({ unseen }) => [...unseen.values()].flat()).length;
}

try {
  const lost = (await Promise.all(Array.from({ length: rooms }, (_, index) => runRoom(index)))).reduce((a, b) => a + b);
  console.log(
    [
      `${rooms} rooms of ${players} for ${seconds} s`,
      `${Math.round(log.events / seconds)} events a second`,
      `${log.rounds} rounds finished`,
      ...new Set(log.errors),
    ].join('; '),
  );
  const [saved, seen] = [percentiles(log.saved), percentiles(log.seen)];
  console.table({ 'move saved': saved, 'move seen by a rival': seen });
  requireTargets({
    [`rivals see a move in ${seen.p95} ms at p95, under ${SEEN_P95_LIMIT_MILLIS}`]: seen.p95 < SEEN_P95_LIMIT_MILLIS,
    [`move p99 ${saved.p99} ms, under ${MOVE_P99_LIMIT_MILLIS}`]: saved.p99 < MOVE_P99_LIMIT_MILLIS,
    [`${lost} moves that a rival never saw, none allowed`]: lost === 0,
    [`${log.errors.length} errors and refusals, none allowed`]: log.errors.length === 0,
  });
} finally {
  streams.forEach((stream) => stream.destroy());
  await site.stop();
}
