import { percentiles } from '../support/percentiles.js';

export const MOVE_P99_LIMIT_MILLIS = 100;

/**
 * Failures and refusals alike.
 * @param {import('./player.js').Log} log
 */
export function errorsOf({ answers, failures }) {
  return [...failures, ...answers.filter(({ status }) => status === 503).map(({ step }) => `${step}: refused`)];
}

/**
 * Percentiles for each kind of request. Time counts from when it was due, so a slow answer cannot hide the next one's wait.
 * @param {import('./player.js').Answer[]} answers
 */
export function latencyTable(answers, allArrivedAt = 0) {
  /** @type {Record<string, number[]>} */
  const millis = {};
  for (const { step, status, due, at } of answers) {
    (millis[`${step}${status === 200 ? '' : `, ${status}`}${due < allArrivedAt ? ', while arriving' : ''}`] ??=
      []).push(at - due);
  }
  return Object.fromEntries(
    Object.keys(millis)
      .sort()
      .map((name) => [name, percentiles(millis[name])]),
  );
}
