import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * A loopback relay between a node and its database, whose line can be cut or go silent.
 * @param {() => number} targetPort asked at each connection
 */
export async function startRelay(targetPort) {
  /** @type {Set<import('node:net').Socket>} */
  const sockets = new Set();
  /** @type {'up' | 'cut' | 'silent'} */
  let line = 'up';

  const server = createServer({ noDelay: true }, (near) => {
    let far;
    try {
      if (line === 'cut') throw new Error('cut');
      far = connect({ port: targetPort(), host: '127.0.0.1', noDelay: true });
    } catch {
      near.destroy();
      return;
    }
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => line === 'up' && to.write(bytes));
      from.on('error', () => to.destroy());
      from.on('close', () => {
        sockets.delete(from);
        to.destroy();
      });
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const resetAll = () => sockets.forEach((socket) => socket.destroy());
  return {
    port: server.address().port,
    cut() {
      line = 'cut';
      resetAll();
    },
    silence() {
      line = 'silent';
    },
    /** Connections that lost bytes in the silence are beyond repair. */
    mend() {
      resetAll();
      line = 'up';
    },
    close() {
      resetAll();
      server.close();
    },
  };
}
