// Redraws the app icons and the link previews from the logo: node tools/draw-icons.js
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../test/support/chromium.js';

const source = (name) => fileURLToPath(new URL(`../src/${name}`, import.meta.url));
const logo = (size) => `<div style="width:${size}px;flex:none">${readFileSync(source('img/logo.svg'), 'utf8')}</div>`;

const icons = readFileSync(source('img/icons.svg'), 'utf8');
const icon = (id) =>
  `<svg width="150" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="1.6" stroke-linecap="round"
    stroke-linejoin="round">${new RegExp(`id="${id}"[^>]*>(.*)</symbol>`).exec(icons)[1]}</svg>`;

const SHAPES = [
  '<rect x="1" y="1" width="8" height="8" rx="2"/>',
  '<circle cx="5" cy="5" r="4" opacity=".45"/>',
  '<path d="M1 9v-8a8 8 0 0 1 8 8z" opacity=".7"/>',
];
const BLANK = '<circle cx="5" cy="5" r="1" opacity=".35"/>';
const shape = (row, col) => SHAPES[(col + 2 * row) % 3];
const letter = (text) => `<text x="5" y="7.6" text-anchor="middle" font-size="7" font-weight="700">${text}</text>`;

const halfFilled = (row, col) => ((row * row * 3 + col * col + row * col * 5 + col) % 7 < 4 ? shape(row, col) : BLANK);
const lanes = (row, col) => (col < [4, 6, 3, 5, 2, 4][row] ? SHAPES[row % 3] : BLANK);
const question = (row, col) => {
  const text = ['A.C..', '.D..B', 'E.?.A', '.A.E.', '..B.D'][row][col];
  return text === '.' ? BLANK : letter(text);
};

/** A preview has no words but the name, because one picture serves every language. */
function preview(name, colour, background, order, cellAt, iconId) {
  const cells = Array.from({ length: order ** 2 }, (_, cell) => {
    const [row, col] = [Math.floor(cell / order), cell % order];
    return `<g transform="translate(${col * 10} ${row * 10})">${cellAt(row, col)}</g>`;
  });
  const body = `<svg width="420" viewBox="0 0 ${order * 10} ${order * 10}" fill="${colour}" font-family="Noto Sans,sans-serif"
      style="padding:45px;border-radius:40px;background:${background}">${cells.join('')}</svg>
    <div><div style="color:${colour}">${icon(iconId)}</div><div style="font:600 80px 'Noto Serif',serif">Quasigrid</div></div>`;
  return [`previews/${name}`, 1200, 630, body];
}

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
  preview('easy', '#27682f', '#e2f0dc', 6, halfFilled, 'play'),
  preview('medium', '#7d5200', '#fbedc8', 7, halfFilled, 'play'),
  preview('hard', '#a23c17', '#fce4d6', 8, halfFilled, 'play'),
  preview('expert', '#62419f', '#ebe4f8', 9, halfFilled, 'play'),
  preview('open', '#1f599f', '#dfeaf8', 10, halfFilled, 'play'),
  preview('own', '#0c6663', '#dbeeea', 5, halfFilled, 'pencil'),
  preview('races', '#0c6663', '#dbeeea', 6, lanes, 'flag'),
  preview('exam', '#0c6663', '#dbeeea', 5, question, 'clock'),
];

const browser = await launchBrowser();
for (const [name, width, height, body] of pictures) {
  const page = await browser.newPage({ viewport: { width, height } });
  await page.setContent(`<style>svg{display:block}</style>
    <body style="margin:0;height:100vh;display:flex;gap:70px;align-items:center;justify-content:center;background:#f8f5ee;color:#1d2a2e">${body}`);
  await page.screenshot({ path: source(`img/${name}.png`) });
}
await browser.close();
