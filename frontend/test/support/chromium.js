import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The first of these programs that is on PATH. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser named in CHROMIUM, else the one on PATH, else the one that Playwright downloaded. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM || onPath(...NAMES),
  args: ['--disable-gpu', '--disable-quic'],
};

export const launchBrowser = (args = []) =>
  chromium.launch({ ...launchOptions, args: [...launchOptions.args, ...args] });
