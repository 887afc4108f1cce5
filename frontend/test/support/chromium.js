import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser named in CHROMIUM, else the one on PATH, else the one that Playwright downloaded. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM || onPath(),
  args: ['--disable-gpu', '--disable-quic'],
};

export const launchBrowser = () => chromium.launch(launchOptions);
