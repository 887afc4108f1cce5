import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { blanks } from '../../frontend/test/support/latin.js';
import { Client } from '../support/client.js';

const PAUSE_MILLIS = 40;
/** After this a player gives up on a frozen node, which may still act on the request when it thaws. */
const TIMEOUT_MILLIS = 6000;

/** A player who moves without end on any node, sends each batch until it is acknowledged, and remembers those that were. */
export class LedgerPlayer {
  acknowledged = [];
  /** How long each 503 took. */
  refusalMillis = [];
  /** Answers that were neither 200 nor 503. */
  surprises = [];
  resent = 0;

  /** @param {string[]} nodes */
  constructor(nodes) {
    this.nodes = nodes;
    this.client = new Client(nodes[0], TIMEOUT_MILLIS);
  }

  /** @param {number} puzzleId */
  async begin(puzzleId) {
    this.attempt = await this.client.start(puzzleId);
    this.holes = blanks(this.attempt.givens);
  }

  /** @param {AbortSignal} ended */
  async play(ended) {
    while (!ended.aborted && this.surprises.length === 0) {
      const moves = this.#nextBatch();
      while (!(await this.#send(moves)) && this.surprises.length === 0) this.resent++;
    }
  }

  /** Compares the ledger with the server's log of batches and with its board. */
  async audit() {
    const auditor = Object.assign(new Client(this.nodes[0]), { cookie: this.client.cookie });
    const [{ attempt, batches }] = (await auditor.json('/api/account/data')).attempts;
    const lost = this.acknowledged.filter((moves, index) => !isDeepStrictEqual(batches[index]?.moves, moves)).length;
    const lastNotes = new Map(this.acknowledged.flat().map((move) => [`${move.row},${move.col}`, move]));
    const wrongCells = [...lastNotes.values()].filter(
      ({ row, col, notes }) => !isDeepStrictEqual(attempt.notes[row - 1][col - 1], notes),
    );
    return {
      lost: lost + wrongCells.length,
      doubled: Math.max(0, attempt.version - this.acknowledged.length, batches.length - this.acknowledged.length),
    };
  }

  /** The notes of two cells spell the batch's number, so no two batches are alike. */
  #nextBatch() {
    const number = this.acknowledged.length;
    const symbols = this.attempt.givens.map((_, index) => index + 1);
    return [0, 1].map((half) => {
      const [row, col] = this.holes[(2 * number + half) % this.holes.length];
      const bits = number >> (half * symbols.length);
      return { row: row + 1, col: col + 1, notes: symbols.filter((symbol) => (bits >> (symbol - 1)) & 1) };
    });
  }

  async #send(moves) {
    await sleep(PAUSE_MILLIS);
    this.client.url = this.nodes[Math.floor(Math.random() * this.nodes.length)];
    const began = performance.now();
    const version = this.acknowledged.length;
    const answer = await this.client
      .send(`/api/attempts/${this.attempt.id}/moves`, { version, moves })
      .catch(() => null);
    if (answer?.status === 200 && JSON.parse(answer.text).version === version + 1) {
      this.acknowledged.push(moves);
      return true;
    }
    if (answer?.status === 503) this.refusalMillis.push(performance.now() - began);
    else if (answer) this.surprises.push(`${answer.status} ${answer.text}`);
    return false;
  }
}
