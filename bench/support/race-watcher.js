import { Client } from './client.js';

/**
 * Opens a race room on a node and watches it. `events` grows by what the room's stream sends, until `close`.
 * @param {string} url
 */
export async function watchNewRace(url) {
  const host = new Client(url);
  const { id } = await host.json('/api/races', { order: 4, difficulty: 'easy', name: 'Host' });
  const path = `/api/races/${id}`;
  const closing = new AbortController();
  const { ok, status, body } = await fetch(`${url}${path}/events`, {
    headers: { cookie: host.cookie },
    signal: closing.signal,
  });
  if (!ok) throw new Error(`${path}/events answered ${status}.`);
  const watcher = { path, events: '', close: () => closing.abort() };
  body
    .pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (watcher.events += text) }))
    .catch((failure) => (watcher.events += `\nThe stream ended: ${failure}`));
  return watcher;
}
