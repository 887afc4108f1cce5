// The search alone on the hardest families of the SRLS paper, beside another checkout such as that of commit baf01df.
// Usage: node bench/solver/compare.js OTHER_CHECKOUT [--squares 30] [--threads 2] [--time-limit 10] [--families 50-70,60-70,70-70]
import { parseArgs } from 'node:util';
import { withInterval } from '../support/bootstrap.js';
import { launchersBeside } from '../support/checkouts.js';
import { parseRuns, runBench } from './runs.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    squares: { type: 'string', default: '30' },
    threads: { type: 'string', default: '2' },
    'time-limit': { type: 'string', default: '10' },
    families: { type: 'string', default: '50-70,60-70,70-70' },
  },
});
if (positionals.length !== 1) throw new Error('Name one other checkout.');
const launchers = launchersBeside(positionals[0]);

/** @typedef {ReturnType<typeof parseRuns>} Runs */

/** @param {Runs} runs */
const completed = (runs) => runs.filter((run) => run.completed).length;
/** @param {Runs} runs */
const secondsPerCompletion = (runs) => runs.reduce((sum, run) => sum + run.millis, 0) / 1000 / completed(runs);

/**
 * @param {string} name
 * @param {Runs[]} pairs the other checkout's run and this one's, for each square
 */
function printRow(name, pairs) {
  const sides = (/** @type {Runs[]} */ some) => [0, 1].map((side) => some.map((pair) => pair[side]));
  const cells = sides(pairs).map(
    (runs) => `${completed(runs)} of ${runs.length}, ${secondsPerCompletion(runs).toFixed(2)} s`,
  );
  const ratio = withInterval(pairs, (some) => {
    const [theirs, ours] = sides(some).map(secondsPerCompletion);
    return ours / theirs;
  });
  console.log(`| ${name} | ${cells[1]} | ${cells[0]} | ${ratio} |`);
}

console.log('| family | this version | the other | ratio (95% interval) |\n|---|---|---|---|');
const shared = `--solvers tuned --seeds 1 --threads ${options.threads} --time-limit ${options['time-limit']}`;
const all = options.families.split(',').flatMap((family) => {
  const [theirs, ours] = launchers.map((launcher) =>
    parseRuns(runBench(launcher, `${shared} --family ${family} --instances ${options.squares}`)),
  );
  const pairs = theirs.map((run, index) => [run, ours[index]]);
  printRow(family, pairs);
  return pairs;
});
printRow('all', all);
