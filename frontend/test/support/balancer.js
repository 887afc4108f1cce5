import { once } from 'node:events';
import { createServer, request } from 'node:http';

/**
 * A load balancer on loopback that streams its answers. It sends everything to the first of the sites that accepts a
 * connection, so that a test knows which node each player is on.
 * @param {{url: string}[]} sites
 */
export async function startBalancer(sites) {
  const server = createServer((incoming, outgoing) => {
    const chunks = [];
    const forward = ([site, ...spares]) => {
      const { method, headers } = incoming;
      const upstream = request(site.url + incoming.url, { method, headers, agent: false }, (answer) => {
        outgoing.writeHead(answer.statusCode, answer.headers).flushHeaders();
        answer.on('error', () => outgoing.destroy()).pipe(outgoing);
      });
      upstream.on('error', ({ code }) =>
        code === 'ECONNREFUSED' && spares.length ? forward(spares) : outgoing.destroy(),
      );
      outgoing.on('close', () => upstream.destroy());
      upstream.end(Buffer.concat(chunks));
    };
    incoming.on('data', (chunk) => chunks.push(chunk)).on('end', () => forward(sites));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
