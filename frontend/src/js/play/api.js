const TIMEOUT_MILLIS = 15_000;

/** Browsers refuse a larger body on a request that may outlive its page. */
const KEEPALIVE_LIMIT = 30_000;

export const UNREACHABLE = 'The server cannot be reached. Check your connection and try again.';

/**
 * Calls a JSON route and never throws. The status is 0 when no proper answer came.
 * @param {string} path
 * @param {object} [data] makes it a POST
 * @returns {Promise<{ok: boolean, status: number, body: any, retryMillis: number}>}
 */
export async function call(path, data) {
  const body = data && JSON.stringify(data);
  try {
    const response = await fetch(`/api/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { 'Content-Type': 'application/json' },
      body,
      keepalive: body !== undefined && body.length < KEEPALIVE_LIMIT,
      signal: AbortSignal.timeout(TIMEOUT_MILLIS),
    });
    const retryMillis = Number(response.headers.get('Retry-After')) * 1000 || 0;
    return { ok: response.ok, status: response.status, body: await response.json(), retryMillis };
  } catch {
    return { ok: false, status: 0, body: { detail: UNREACHABLE }, retryMillis: 0 };
  }
}
