import { setTimeout as sleep } from 'node:timers/promises';
import { Connection } from './connection.js';

const MOVE_PERIOD_MILLIS = 2000;
const MOVES_BETWEEN_HINTS = 30;

/** @typedef {{id: number, moves: object[]}} Plan a puzzle, and the moves that solve it */
/**
 * @typedef {object} Answer Times are in milliseconds, by `performance.now()`.
 * @property {string} step
 * @property {number} status
 * @property {number} due when the player wanted to send the request
 * @property {number} sent
 * @property {number} at
 */
/** @typedef {{answers: Answer[], failures: string[]}} Log A failure is anything but 200, or 503 with Retry-After. */

/** A simulated player, on a connection of their own. They send a refused request again when Retry-After says so. */
export class Player {
  #port;
  #log;
  #connection;
  #leavesAt;
  #lastRetry = 0;

  /**
   * @param {number} port
   * @param {Log} log
   * @param {number} leavesAt They send nothing after this, but wait for the answer to what they have sent.
   */
  constructor(port, log, leavesAt) {
    this.#port = port;
    this.#log = log;
    this.#leavesAt = leavesAt;
  }

  /**
   * Opens the site and plays every daily, and then does it again as a new guest.
   * @param {Plan[]} puzzles
   */
  playDailies(puzzles, movePeriodMillis = MOVE_PERIOD_MILLIS) {
    const first = Math.floor(Math.random() * puzzles.length);
    return this.#visit(async () => {
      for (;;) {
        await this.#ask('home page', '/');
        for (const puzzle of [...puzzles.slice(first), ...puzzles.slice(0, first)])
          await this.#solve(puzzle, movePeriodMillis);
        this.#connection.cookies.clear();
      }
    });
  }

  /**
   * Saves moves with no pause, and never the one that would finish the puzzle.
   * @param {Plan} puzzle
   */
  moveFlatOut({ id, moves }) {
    return this.#visit(async () => {
      const attempt = await this.#start(id);
      for (let version = 0; ; version++)
        await this.#ask('move', `${attempt}/moves`, { version, moves: [moves[version % (moves.length - 1)]] });
    });
  }

  /** @param {() => Promise<void>} script */
  async #visit(script) {
    this.#connection = new Connection(this.#port);
    try {
      await script();
    } catch (failure) {
      if (!(failure instanceof Leaving)) this.#log.failures.push(failure.message);
    } finally {
      this.#connection.close();
    }
  }

  /**
   * @param {Plan} puzzle
   * @param {number} movePeriodMillis
   */
  async #solve({ id, moves }, movePeriodMillis) {
    await this.#ask('play page', `/play/${id}`);
    const attempt = await this.#start(id);
    let due = performance.now();
    let receipt = '';
    for (const [version, move] of moves.entries()) {
      if (Math.random() < 1 / MOVES_BETWEEN_HINTS) {
        for (const stage of [1, 2, 3]) await this.#ask('hint', `${attempt}/hint`, { stage });
      }
      due = Math.max(due, this.#lastRetry) + movePeriodMillis;
      receipt = await this.#ask('move', `${attempt}/moves`, { version, moves: [move] }, due);
    }
    if (JSON.parse(receipt).status !== 'solved') throw new Error('the last move did not solve the puzzle');
    await this.#ask('leaderboard', `/api/puzzles/${id}/leaderboard`);
  }

  /** @param {number} puzzleId */
  async #start(puzzleId) {
    return `/api/attempts/${JSON.parse(await this.#ask('start', `/api/puzzles/${puzzleId}/attempt`, {})).id}`;
  }

  /**
   * @param {string} step
   * @param {string} path
   * @param {unknown} [json]
   * @returns {Promise<string>}
   */
  async #ask(step, path, json, due = performance.now()) {
    const wait = Math.min(due, this.#leavesAt) - performance.now();
    if (wait > 0) await sleep(Math.ceil(wait) + 1);
    const sent = performance.now();
    if (Math.max(due, sent) >= this.#leavesAt) throw new Leaving();
    const { status, retrySeconds, body } = await this.#connection.send(path, json);
    const at = performance.now();
    this.#log.answers.push({ step, status, due, sent, at });
    if (status === 200) return body;
    if (retrySeconds === 0) throw new Error(`${step}: ${status}`);
    this.#lastRetry = at + 1000 * retrySeconds;
    return this.#ask(step, path, json, this.#lastRetry);
  }
}

class Leaving extends Error {}
