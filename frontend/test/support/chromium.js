import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The first of these programs that is on PATH. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * The browser named in CHROMIUM, else the one on PATH, else the one that Playwright downloaded. The headless shell comes
 * first, because the full browser builds a window and its toolbars for every test.
 */
export const launchOptions = {
  executablePath: process.env.CHROMIUM || onPath('chromium-headless-shell', ...NAMES),
  args: ['--disable-gpu', '--disable-quic'],
};

/** For tests of what the headless shell lacks: installing, and a profile on disk. */
export const fullBrowserOptions = {
  ...launchOptions,
  executablePath: process.env.CHROMIUM || onPath(...NAMES),
  channel: 'chromium',
};

export const launchBrowser = (args = []) =>
  chromium.launch({ ...launchOptions, args: [...launchOptions.args, ...args] });
