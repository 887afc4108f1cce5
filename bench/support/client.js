import { ADMIN_PASSWORD } from '../../frontend/test/support/site.js';

/** A user of the JSON routes, with a cookie. Set `url` to move to another node. */
export class Client {
  cookie = '';

  /**
   * @param {string} url
   * @param {number} [timeoutMillis]
   */
  constructor(url, timeoutMillis = 60_000) {
    this.url = url;
    this.timeoutMillis = timeoutMillis;
  }

  /** @param {string} url */
  static async admin(url) {
    const client = new Client(url);
    await client.json('/api/session', { name: 'admin', password: ADMIN_PASSWORD });
    return client;
  }

  /**
   * A POST if there is a body, and otherwise a GET.
   * @param {string} path
   * @param {unknown} [body]
   */
  async send(path, body) {
    const response = await fetch(this.url + path, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { 'content-type': 'application/json', cookie: this.cookie },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(this.timeoutMillis),
    });
    const given = response.headers.getSetCookie().find((cookie) => cookie.startsWith('quasigrid='));
    if (given) this.cookie = given.split(';')[0];
    return { status: response.status, text: await response.text() };
  }

  /**
   * As `send`, but it parses the answer, and throws a refusal.
   * @param {string} path
   * @param {unknown} [body]
   */
  async json(path, body) {
    const { status, text } = await this.send(path, body);
    if (status >= 400) throw new Error(`${path} answered ${status}: ${text}`);
    return JSON.parse(text);
  }

  /** @param {number} puzzleId */
  start(puzzleId) {
    return this.json(`/api/puzzles/${puzzleId}/attempt`, {});
  }
}
