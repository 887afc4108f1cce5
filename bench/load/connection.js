import { connect } from 'node:net';

/**
 * One player's keep-alive connection and cookies. The load generator shares the site's processors, so it writes and reads
 * HTTP/1.1 itself, at a small part of what `fetch` costs. It knows only answers that declare their length.
 */
export class Connection {
  /** @type {Map<string, string>} */
  cookies = new Map();
  #socket;
  #received = '';
  #pending;

  /** @param {number} port on loopback */
  constructor(port) {
    this.#socket = connect({ port, host: '127.0.0.1', noDelay: true })
      .setEncoding('latin1')
      .on('data', (text) => this.#receive(text))
      .on('error', (failure) => this.#pending?.reject(failure))
      .on('close', () => this.#pending?.reject(new Error('the connection closed')));
  }

  /**
   * A POST if there is a body, and otherwise a GET. One at a time.
   * @param {string} path
   * @param {unknown} [json]
   * @returns {Promise<{status: number, retrySeconds: number, body: string}>}
   */
  send(path, json) {
    if (this.#socket.destroyed) return Promise.reject(new Error('the connection closed'));
    const body = JSON.stringify(json) ?? '';
    const headers = `Host: localhost\r\nCookie: ${[...this.cookies.values()].join('; ')}\r\n`;
    const content = body && `Content-Type: application/json\r\nContent-Length: ${body.length}\r\n`;
    this.#socket.write(`${body ? 'POST' : 'GET'} ${path} HTTP/1.1\r\n${headers}${content}\r\n${body}`);
    return new Promise((resolve, reject) => (this.#pending = { resolve, reject }));
  }

  close() {
    this.#socket.destroy();
  }

  /** @param {string} text */
  #receive(text) {
    this.#received += text;
    const bodyStart = this.#received.indexOf('\r\n\r\n') + 4;
    if (bodyStart < 4) return;
    const head = this.#received.slice(0, bodyStart);
    const length = head.match(/^content-length: (\d+)/im)?.[1];
    if (length === undefined) return void this.#pending.reject(new Error('an answer without Content-Length'));
    if (this.#received.length < bodyStart + Number(length)) return;

    for (const [, cookie, name] of head.matchAll(/^set-cookie: (([^=]+)=[^;\r]*)/gim)) this.cookies.set(name, cookie);
    const status = Number(head.slice(9, 12));
    const retrySeconds = status === 503 ? Number(head.match(/^retry-after: (\d+)/im)?.[1] ?? 0) : 0;
    this.#pending.resolve({ status, retrySeconds, body: this.#received.slice(bodyStart) });
    this.#received = '';
  }
}
