// The SRLS paper's whole benchmark, on generated squares: 100 of each of its 18 families, on two threads, with published
// SRLS on the first few. Runs are saved in a file, so a second call continues where the first stopped.
// Usage: node bench/solver/paper.js [--squares 100] [--seconds LIMIT] [--file target/paper-runs.txt]
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { RUN } from '../support/checkouts.js';
import { percentiles } from '../support/percentiles.js';
import { requireTargets } from '../support/targets.js';
import { parseRuns, runBench } from './runs.js';

const LIMIT_SECONDS = { tuned: 60, published: 5 };
/** A round takes this many squares of every family. Published SRLS gets only the first round. */
const ROUND = 5;

const { values: options } = parseArgs({
  options: {
    squares: { type: 'string', default: '100' },
    seconds: { type: 'string', default: 'Infinity' },
    file: { type: 'string', default: fileURLToPath(new URL('../../target/paper-runs.txt', import.meta.url)) },
  },
});
const squares = Number(options.squares);
if (!(squares > 0 && squares % ROUND === 0)) throw new Error(`--squares must be a multiple of ${ROUND}.`);
if (!(Number(options.seconds) >= 0)) throw new Error('--seconds must be a number.');

const savedRuns = () => parseRuns(existsSync(options.file) ? readFileSync(options.file, 'utf8') : '');

/**
 * Runs and saves a round, unless it is saved already or the time for this call is over.
 * @param {'tuned' | 'published'} solver
 * @param {number} skipped
 */
function runRound(solver, skipped) {
  const saved = savedRuns().some((run) => run.solver === solver && run.number === skipped + 1);
  if (saved || process.uptime() >= Number(options.seconds)) return;
  const limits = `--threads 2 --seeds 1 --time-limit ${LIMIT_SECONDS[solver]}`;
  appendFileSync(options.file, runBench(RUN, `${limits} --solvers ${solver} --skip ${skipped} --instances ${ROUND}`));
  console.error(`${solver}: squares ${skipped + 1} to ${skipped + ROUND}, after ${Math.round(process.uptime())} s`);
}

/** @param {ReturnType<typeof savedRuns>} runs */
function cellsOf(runs) {
  if (runs.length === 0) return ['', '', ''];
  const { p50, max } = percentiles(runs.map((run) => run.millis));
  return [`${runs.filter((run) => run.completed).length} of ${runs.length}`, p50, max];
}

for (let skipped = 0; skipped < squares; skipped += ROUND) runRound('tuned', skipped);
runRound('published', 0);

const runs = savedRuns();
const tuned = runs.filter((run) => run.solver === 'tuned');
const published = runs.filter((run) => run.solver === 'published');
console.log('| family | completed | median (ms) | slowest (ms) | published SRLS completed | its median (ms) |');
console.log('|---|---|---|---|---|---|');
for (const family of new Set(runs.map((run) => run.family))) {
  const [ours, theirs] = [tuned, published].map((all) => cellsOf(all.filter((run) => run.family === family)));
  console.log(`| ${[family, ...ours, ...theirs.slice(0, 2)].join(' | ')} |`);
}
const completed = tuned.filter((run) => run.completed).length;
requireTargets({
  [`${completed} completed of ${tuned.length} run; the target is all of ${18 * squares}`]:
    completed === tuned.length && completed >= 18 * squares,
});
