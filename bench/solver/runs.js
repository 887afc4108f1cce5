import { spawnSync } from 'node:child_process';

const RUN_LINE = /^QWH-(\S+)-(\d+) +(\w+) +threads \d+ +seed \d+ +(\w+) +([\d.]+) s$/gm;

/**
 * Runs the bench command, and returns what it printed about each run.
 * @param {string} launcher
 * @param {string} options
 */
export function runBench(launcher, options) {
  const { status, stderr } = spawnSync(launcher, `bench --runs ${options}`.split(' '), { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

/** @param {string} printed by `runBench`, on generated families */
export function parseRuns(printed) {
  return [...printed.matchAll(RUN_LINE)].map(([, family, number, solver, status, seconds]) => ({
    family,
    number: Number(number),
    solver,
    completed: status === 'completed',
    millis: 1000 * Number(seconds),
  }));
}
