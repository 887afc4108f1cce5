import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';

/**
 * A proxy between a browser and the test site, so that a test can cut the connection beneath a service worker, or make
 * the site appear as a later release: another asset hash, and a play script that leaves a mark on the page.
 */
export async function startGateway(siteUrl) {
  const [, realHash] = /\/assets\/(\w+)\//.exec(await (await fetch(siteUrl)).text());
  let hash = realHash;
  let connected = true;

  const server = createServer((incoming, outgoing) => {
    if (!connected) return incoming.socket.destroy();
    const headers = { ...incoming.headers, 'accept-encoding': 'identity' };
    const upstream = request(
      siteUrl + incoming.url.replace(hash, realHash),
      { method: incoming.method, headers },
      async (answer) => {
        let body = await buffer(answer);
        if (/html|javascript/.test(answer.headers['content-type'])) body = body.toString().replaceAll(realHash, hash);
        if (incoming.url.endsWith('/play/main.js')) body += `document.documentElement.dataset.release = '${hash}';`;
        delete answer.headers['content-length'];
        outgoing.writeHead(answer.statusCode, answer.headers).end(body);
      },
    );
    return incoming.pipe(upstream.on('error', () => outgoing.destroy()));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    disconnect: () => (connected = false),
    connect: () => (connected = true),
    release: (newHash) => (hash = newHash),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
