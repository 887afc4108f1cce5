import { t } from '../site/messages.js';

const TIMEOUT_MILLIS = 15_000;

/** Browsers refuse a larger body on a request that may outlive its page. */
const KEEPALIVE_LIMIT = 30_000;

/** @typedef {{ok: boolean, status: number, body: any, retryMillis: number}} Answer */

/** @type {Map<string, {answer: Answer, until: number}>} The routes that have answered with Retry-After. */
const deferred = new Map();

/**
 * Calls a JSON route and never throws. The status is 0 when no proper answer came. Until a route's Retry-After has
 * passed, its cached refusal is returned, so that repeated tries add nothing to the server's load.
 * @param {string} path
 * @param {object} [data] makes it a POST
 * @returns {Promise<Answer>}
 */
export async function call(path, data) {
  const held = deferred.get(path);
  if (held && held.until > performance.now()) return { ...held.answer, retryMillis: held.until - performance.now() };
  const answer = await request(path, data && JSON.stringify(data));
  if (answer.retryMillis) deferred.set(path, { answer, until: performance.now() + answer.retryMillis });
  return answer;
}

/**
 * @param {string} path
 * @param {string} [body]
 * @returns {Promise<Answer>}
 */
async function request(path, body) {
  let retryMillis = 0;
  try {
    const response = await fetch(`/api/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { 'Content-Type': 'application/json' },
      body,
      keepalive: body !== undefined && body.length < KEEPALIVE_LIMIT,
      signal: AbortSignal.timeout(TIMEOUT_MILLIS),
    });
    // Read first, since a proxy's refusal is not JSON.
    retryMillis = Number(response.headers.get('Retry-After')) * 1000 || 0;
    return { ok: response.ok, status: response.status, body: await response.json(), retryMillis };
  } catch {
    return { ok: false, status: 0, body: { detail: t('play.unreachable') }, retryMillis };
  }
}
