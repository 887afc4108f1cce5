// The two ways in which a page of training calls the server: once while the player waits, or until it gets through.
import { call } from '../core/play/api.js';

const RETRY_MILLIS = 1000;

/**
 * Makes a function that sends one request at a time. It resolves to the answer's body, or to null if the request was
 * refused or another was still on its way.
 * @param {(reason: string) => void} onRefusal
 * @returns {(path: string, data: object) => Promise<any>}
 */
export function createSender(onRefusal) {
  let waiting = false;
  return async (path, data) => {
    if (waiting) return null;
    waiting = true;
    const { ok, body } = await call(path, data);
    waiting = false;
    if (!ok) onRefusal(body.detail);
    return ok ? body : null;
  };
}

/**
 * Sends a request again and again, until the server accepts it or refuses it for good. It must be safe to repeat.
 * @param {string} path
 * @param {object} data
 * @param {() => void} onRetry
 */
export async function deliver(path, data, onRetry) {
  for (;;) {
    const answer = await call(path, data);
    if (answer.ok || (answer.status >= 400 && answer.status < 500 && answer.status !== 429)) return answer;
    onRetry();
    await new Promise((resolve) => setTimeout(resolve, answer.retryMillis || RETRY_MILLIS));
  }
}
