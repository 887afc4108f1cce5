// Times whole commands and the site's start, beside another checkout such as that of commit baf01df. The two take turns.
// Usage: node bench/start/compare.js OTHER_CHECKOUT [small] [site] [FOLDER_OF_SQUARES]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withInterval } from '../support/bootstrap.js';
import { launchersBeside, startWithDefaults } from '../support/checkouts.js';
import { percentiles } from '../support/percentiles.js';
import { requireTargets } from '../support/targets.js';

const SMALL_SQUARE = '1 . .\n. . 1\n. 1 .\n';
const SMALL_RUNS = 21;
const SITE_RUNS = 5;
/** A search's time varies tenfold with its seed, so every square gets several. */
const SEEDS = ['1', '2', '3'];

const [other, ...parts] = process.argv.slice(2);
if (parts.length === 0) throw new Error('Name another checkout, and then small, site or a folder of squares.');
const launchers = launchersBeside(other);

/**
 * The milliseconds that a command takes. It must succeed.
 * @param {string} launcher
 * @param {string[]} args
 */
function timeCommand(launcher, args, input = '') {
  const began = performance.now();
  const { status, stderr } = spawnSync(launcher, args, { input, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${launcher} ${args.join(' ')} exited with ${status}: ${stderr}`);
  return performance.now() - began;
}

/**
 * The milliseconds until the site is ready, with its default settings.
 * @param {string} launcher
 * @param {string} data
 */
async function timeStart(launcher, data) {
  const began = performance.now();
  const site = await startWithDefaults(launcher, { QUASIGRID_DATA: data });
  const millis = performance.now() - began;
  await site.stop();
  return millis;
}

/** @param {number[]} millis */
const median = (millis) => percentiles(millis).p50;
/** @param {number[]} millis */
const geometricMean = (millis) => Math.exp(millis.reduce((sum, each) => sum + Math.log(each), 0) / millis.length);

/**
 * @param {string} what
 * @param {number[][]} pairs the other checkout's time and this one's, for each run or square
 * @param {(millis: number[]) => number} average
 * @param {number} target the highest ratio that is accepted
 */
function report(what, pairs, average, target) {
  const averages = (/** @type {number[][]} */ some) => [0, 1].map((side) => average(some.map((pair) => pair[side])));
  const [theirs, ours] = averages(pairs);
  const ratio = withInterval(pairs, (some) => averages(some)[1] / averages(some)[0]);
  const figures = `${Math.round(ours)} ms against ${Math.round(theirs)} ms, or ${ratio}`;
  requireTargets({ [`${what}: ${figures}; the target is ${target}`]: ours <= target * theirs });
}

async function compareSites() {
  const firstStarts = [];
  const restarts = [];
  for (let run = 0; run < SITE_RUNS; run++) {
    const folders = launchers.map(() => mkdtempSync(join(tmpdir(), 'quasigrid-')));
    try {
      for (const times of [firstStarts, restarts])
        times.push([await timeStart(launchers[0], folders[0]), await timeStart(launchers[1], folders[1])]);
    } finally {
      for (const folder of folders) rmSync(folder, { recursive: true, force: true });
    }
  }
  report('first start', firstStarts, median, 0.6);
  report('restart', restarts, median, 1);
}

/** @param {string} file */
function timeSquare(file) {
  const runs = SEEDS.map((seed) =>
    launchers.map((launcher) => timeCommand(launcher, ['solve', '--threads', '1', '--seed', seed, file])),
  );
  return [0, 1].map((side) => geometricMean(runs.map((pair) => pair[side])));
}

for (const part of parts) {
  if (part === 'site') {
    await compareSites();
  } else if (part === 'small') {
    const pair = () => launchers.map((launcher) => timeCommand(launcher, ['solve', '-'], SMALL_SQUARE));
    report('solve, 3×3', Array.from({ length: SMALL_RUNS }, pair), median, 0.5);
  } else {
    const pairs = readdirSync(part).map((file) => timeSquare(join(part, file)));
    report(`solve, ${pairs.length} squares on one thread`, pairs, geometricMean, 0.7);
  }
}
