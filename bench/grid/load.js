// How much the pages shift as they load, and how much script and style they fetch.
// Usage: node bench/grid/load.js [URL of a running site]
import { daily, startAttempt } from '../../frontend/test/support/api.js';
import { report } from './session.js';

await report(measureLoads);

/** Each page is loaded with an empty cache, over a link of 1.6 Mbit/s and 150 ms. */
async function measureLoads(openPage) {
  const rows = [];
  for (const [width, height] of [
    [360, 640],
    [1280, 800],
  ]) {
    const page = await openPage(width, height);
    const network = await page.context().newCDPSession(page);
    await network.send('Network.enable');
    await network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 150,
      downloadThroughput: 200_000,
      uploadThroughput: 90_000,
    });
    await page.addInitScript(() => {
      window.shift = 0;
      new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value))).observe({
        type: 'layout-shift',
      });
    });
    const [fresh, begun] = [await daily(page, 6), await daily(page, 9)];
    await startAttempt(page, begun.id);
    const paths = {
      home: '/',
      tutorial: '/tutorial',
      'play, before Start': `/play/${fresh.id}`,
      'play, begun': `/play/${begun.id}`,
    };
    for (const [name, path] of Object.entries(paths)) {
      await network.send('Network.clearBrowserCache');
      await page.goto(path, { waitUntil: 'networkidle' });
      const measured = await page.evaluate(() => ({
        layoutShift: window.shift,
        codeBytes: performance
          .getEntriesByType('resource')
          .filter((entry) => /\.(js|css)$/.test(entry.name))
          .reduce((sum, entry) => sum + entry.encodedBodySize, 0),
      }));
      rows.push({ page: name, width, ...measured });
    }
    await page.close();
  }
  return rows;
}
