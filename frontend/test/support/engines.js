// Firefox and WebKit behind one small interface. Playwright drives only its own builds of them, so Debian's Firefox is
// driven by Puppeteer and Debian's WebKit by WebDriver. Where those are missing, Playwright's builds are used.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { firefox, webkit } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { Builder } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { onPath } from './chromium.js';
import { freePort } from './site.js';

const START_LIMIT_MILLIS = 90_000;

/** Puppeteer's pages and Playwright's have these in common. */
async function tabOf(browser) {
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, argument) => page.evaluate(script, argument),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (keys) => page.keyboard.type(keys),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

async function openFirefox() {
  const executablePath = onPath('firefox-esr');
  return tabOf(
    await (executablePath
      ? puppeteer.launch({ browser: 'firefox', executablePath, timeout: START_LIMIT_MILLIS })
      : firefox.launch()),
  );
}

async function openWebKit() {
  if (!onPath('WebKitWebDriver')) return tabOf(await webkit.launch());
  const binary = readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`))
    .find(existsSync);
  const port = await freePort();
  // In a group of its own, so that the display, the driver and the browser end together.
  const server = spawn(
    'xvfb-run',
    ['--auto-servernum', '--server-args=-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  const stop = () => process.kill(-server.pid);
  try {
    const url = `http://127.0.0.1:${port}`;
    await waitForServer(url, START_LIMIT_MILLIS);
    const capabilities = { browserName: 'MiniBrowser', 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    const driver = await new Builder()
      .disableEnvironmentOverrides()
      .usingServer(url)
      .withCapabilities(capabilities)
      .build();
    await driver.manage().window().setRect({ width: 480, height: 900 });
    return {
      goto: (address) => driver.get(address),
      reload: () => driver.navigate().refresh(),
      evaluate: (script, argument) => driver.executeScript(script, argument),
      clickAt: (x, y) => driver.actions().move({ x, y, duration: 0 }).click().perform(),
      type: (keys) => driver.actions().sendKeys(keys).perform(),
      screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
      close: () => driver.quit().finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export const ENGINES = { Firefox: openFirefox, WebKit: openWebKit };
