// Redraws the app icons and the link preview from the logo: node tools/draw-icons.js
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../test/support/chromium.js';

const source = (name) => fileURLToPath(new URL(`../src/${name}`, import.meta.url));
const logo = (size) => `<div style="width:${size}px;flex:none">${readFileSync(source('img/logo.svg'), 'utf8')}</div>`;

// An icon keeps to the middle, which is all that a launcher's round mask leaves.
const pictures = [
  ['icon-192', 192, 192, logo(108)],
  ['icon-512', 512, 512, logo(288)],
  [
    'preview',
    1200,
    630,
    `${logo(320)}<div><div style="font:600 112px 'Noto Serif',serif">Quasigrid</div>
     <div style="font:40px/1.35 'Noto Sans',sans-serif;color:#556266">Every symbol once in each row<br>and column. Five puzzles a day.</div></div>`,
  ],
];

const browser = await launchBrowser();
for (const [name, width, height, body] of pictures) {
  const page = await browser.newPage({ viewport: { width, height } });
  await page.setContent(`<style>svg{display:block}</style>
    <body style="margin:0;height:100vh;display:flex;gap:70px;align-items:center;justify-content:center;background:#f8f5ee;color:#1d2a2e">${body}`);
  await page.screenshot({ path: source(`img/${name}.png`) });
}
await browser.close();
