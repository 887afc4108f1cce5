// Takes screenshots of pages of a running site at each width in both themes, and joins each page's pictures into one sheet.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { daily, post, solvePuzzle } from '../test/support/api.js';
import { launchBrowser } from '../test/support/chromium.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string', default: 'test-results/screenshots' },
    widths: { type: 'string', default: '360,768,1280' },
    'max-height': { type: 'string', default: '1400' },
    'sign-in': { type: 'string' },
    solve: { type: 'boolean' },
  },
});
const [baseURL, ...paths] = positionals;
if (!paths.length) {
  console.error(`Usage: node tools/screenshots.js URL PATH... [--out FOLDER] [--widths 360,768,1280] [--max-height 1400]
  --sign-in NAME:PASSWORD   as this player
  --solve                   solve the easy daily first; {puzzle} and {attempt} in a path stand for its ids`);
  process.exit(2);
}

const browser = await launchBrowser();
const page = await browser.newPage({ baseURL, serviceWorkers: 'block', reducedMotion: 'reduce' });
page.on('console', (message) => message.type() === 'error' && console.error(`${page.url()}: ${message.text()}`));
page.on('pageerror', (error) => console.error(`${page.url()}: ${error.stack}`));
if (options['sign-in']) {
  const [name, ...password] = options['sign-in'].split(':');
  await post(page, '/api/session', { name, password: password.join(':') });
}
const solved = options.solve ? await solvePuzzle(page, (await daily(page)).id) : {};
const sheet = await browser.newPage();
mkdirSync(options.out, { recursive: true });

for (const path of paths) {
  await page.goto(path.replace('{puzzle}', solved.puzzleId).replace('{attempt}', solved.id), {
    waitUntil: 'networkidle',
  });
  const rows = [];
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const pictures = [];
    for (const width of options.widths.split(',').map(Number)) {
      await page.setViewportSize({ width, height: width < 500 ? 640 : 800 });
      const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
      if (overflow > 0) console.error(`${path} scrolls sideways by ${overflow} px at ${width} px`);
      const clip = { x: 0, y: 0, width, height: Number(options['max-height']) };
      pictures.push(
        `<img src="data:image/png;base64,${(await page.screenshot({ fullPage: true, clip })).toString('base64')}">`,
      );
    }
    rows.push(`<div style="display:flex;gap:16px;align-items:start;padding:8px">${pictures.join('')}</div>`);
  }
  await sheet.setContent(`<body style="margin:0;width:max-content;background:#888">${rows.join('')}`);
  const file = join(options.out, `${path.replace(/\W+/g, '-').replace(/^-|-$/g, '') || 'home'}.png`);
  await sheet.locator('body').screenshot({ path: file });
  console.log(file);
}
await browser.close();
