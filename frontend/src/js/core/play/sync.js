// Sends the queue to the server, one batch at a time, until it is empty.
import { call } from './api.js';
import { acknowledge, merge, nextBatch, putEntriesFirst } from './merge.js';

/**
 * @typedef {import('./state.js').Game} Game
 * @typedef {import('./api.js').Answer} Answer
 * @typedef {'saved' | 'saving' | 'offline' | 'busy' | 'refused'} SyncStatus
 * @typedef {ReturnType<typeof createSync>} Sync
 *
 * @typedef {object} SyncOptions
 * @property {(status: SyncStatus, failure?: Answer) => void} [onStatus]
 * @property {(cells: number[]) => void} [onCollision]
 * @property {(game: Game) => void} [beforeSend]
 * @property {string} [resumePath] where to find the attempt again, if signing in has merged it into another
 * @property {typeof call} [send]
 */

const FIRST_RETRY_MILLIS = 1000;
const LONGEST_RETRY_MILLIS = 15_000;

/**
 * @param {import('./store.js').Store} store
 * @param {SyncOptions} [options]
 */
export function createSync(store, { onStatus, onCollision, beforeSend, resumePath, send = call } = {}) {
  /** @type {Promise<boolean> | null} */
  let running = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let retry;
  let failures = 0;
  let stale = false;
  /** @type {Answer | null} */
  let failure = null;

  /** Sends a batch or, with none to send, asks for the board. Returns the answer if it was a failure. */
  async function exchange() {
    const batch = store.update((game) => {
      beforeSend?.(game);
      return game.queue.length ? nextBatch(game) : null;
    });
    const { id, version } = store.game;
    let answer = await (batch ? send(`attempts/${id}/moves`, batch) : send(`attempts/${id}`));
    let isReceipt = batch && answer.ok;
    if (answer.status === 404 && resumePath) {
      answer = await send(resumePath);
      isReceipt = false;
    }
    const { ok, status, body } = answer;
    if (!ok && !(status === 409 && body.entries)) return answer;
    // A receipt does not say how a solve was ranked; the attempt does.
    stale = Boolean(isReceipt && (stale || body.status === 'solved'));
    const collisions = store.update((game) => {
      // Another tab may have applied this response already.
      if (game.version !== version) return undefined;
      return isReceipt ? acknowledge(game, body, Date.now()) : merge(game, body, Date.now());
    });
    if (collisions?.length) onCollision?.(collisions);
    return null;
  }

  async function drain() {
    clearTimeout(retry);
    let rebuilt = false;
    while (store.game.queue.length || stale) {
      if (!failures && store.game.queue.length) onStatus?.('saving');
      failure = await exchange();
      if (failure && [400, 413].includes(failure.status)) {
        // The server has none of a refused batch, so it need not be sent again unchanged.
        store.update(rebuilt ? (game) => void (game.sent = 0) : putEntriesFirst);
        rebuilt = !rebuilt;
        if (rebuilt) continue;
      }
      if (failure) {
        const passing = !failure.status || failure.status === 429 || failure.status >= 500;
        const backoff = Math.min(FIRST_RETRY_MILLIS * 2 ** failures++, LONGEST_RETRY_MILLIS);
        // The jitter keeps clients from all retrying at once after a server restart.
        if (passing) retry = setTimeout(flush, Math.max(failure.retryMillis, backoff) * (1 + Math.random() / 4));
        // No timer follows a refusal, so the next move must try again.
        else failures = 0;
        onStatus?.(!passing ? 'refused' : failure.retryMillis ? 'busy' : 'offline', failure);
        return false;
      }
      failures = 0;
    }
    onStatus?.('saved');
    return true;
  }

  /** Resolves to whether the server now has every move. */
  function flush() {
    // It starts in a later microtask, so that one key's several changes go together.
    running ??= Promise.resolve()
      .then(drain)
      .finally(() => (running = null));
    return running;
  }

  return {
    flush,
    /** Why the last flush failed. */
    get failure() {
      return failure;
    },
    /** Called after a move. While the server is unreachable, only the retry timer sends. */
    flushUnlessRetrying() {
      if (!failures) flush();
    },
    /** Also fetches what other devices have done. */
    refresh() {
      stale = true;
      return flush();
    },
  };
}
