// Lists the begun puzzles that this device can open without a connection.
const list = /** @type {HTMLElement} */ (document.getElementById('kept'));

for (const name of await caches.keys()) {
  const cache = await caches.open(name);
  for (const request of await cache.keys()) {
    const href = new URL(request.url).pathname;
    if (!href.startsWith('/play/')) continue;
    const html = (await (await cache.match(request))?.text()) ?? '';
    const game = new DOMParser().parseFromString(html, 'text/html').getElementById('game')?.dataset;
    if (game?.attempt)
      list.append(Object.assign(document.createElement('a'), { href, className: 'button', textContent: game.title }));
  }
}

addEventListener('online', () => location.reload());

export {};
