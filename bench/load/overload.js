// node bench/load/overload.js [--players 10000] [--arrival 90] [--seconds 60] [--warm-up 90]
// Measures the saturation throughput of whole games, then sends more players than the site can serve. They obey Retry-After.
// A tenth stay when the rest leave, to show how soon the site is normal again. Needs a build (./run --help).
import { parseArgs } from 'node:util';
import { percentiles } from '../support/percentiles.js';
import { requireTargets } from '../support/targets.js';
import { latencyTable, MOVE_P99_LIMIT_MILLIS } from './figures.js';
import { startUnderLoad } from './site.js';

/** As many moves as a node runs at once. */
const CLIENTS = 128;
const SATURATION_SECONDS = 15;
const SECONDS_AFTER_THE_CROWD = 20;
const LEAST_PERCENT = 70;
const ANSWER_P99_LIMIT_MILLIS = 2000;
const RECOVERY_LIMIT_SECONDS = 10;

const { values } = parseArgs({
  options: {
    players: { type: 'string', default: '10000' },
    arrival: { type: 'string', default: '90' },
    seconds: { type: 'string', default: '60' },
    'warm-up': { type: 'string', default: '90' },
  },
});
const [players, arrivalSeconds, seconds] = [values.players, values.arrival, values.seconds].map(Number);

/**
 * Whole seconds from `leftAt` until every later second is normal: it refuses nothing, and its moves meet their p99.
 * @param {import('./player.js').Answer[]} answers
 * @param {number} leftAt
 */
function secondsToRecover(answers, leftAt) {
  const bySecond = Array.from({ length: SECONDS_AFTER_THE_CROWD }, () => []);
  for (const answer of answers) bySecond[Math.floor((answer.at - leftAt) / 1000)]?.push(answer);
  const isNormal = (second) => {
    const moves = second.filter(({ step }) => step === 'move').map(({ due, at }) => at - due);
    return (
      moves.length > 0 && percentiles(moves).p99 < MOVE_P99_LIMIT_MILLIS && second.every(({ status }) => status === 200)
    );
  };
  return bySecond.findLastIndex((second) => !isNormal(second)) + 1;
}

const { site, play, saturate } = await startUnderLoad();
try {
  const games = await saturate('whole games', {
    clients: CLIENTS,
    warmUpSeconds: Number(values['warm-up']),
    seconds: SATURATION_SECONDS,
  });
  const moves = await saturate('moves', { clients: CLIENTS, warmUpSeconds: 5, seconds: SATURATION_SECONDS });
  const [crowd, stayers] = await Promise.all([
    play({ players: 0.9 * players, arrivalSeconds, seconds }),
    play({ players: 0.1 * players, arrivalSeconds, seconds: seconds + SECONDS_AFTER_THE_CROWD }),
  ]);

  const { allArrivedAt, leftAt } = crowd;
  const answers = [...crowd.answers, ...stayers.answers].filter(({ sent }) => sent < leftAt);
  const peak = answers.filter(({ at }) => at >= allArrivedAt);
  const rate = (/** @type {number} */ wanted) =>
    peak.filter(({ status, at }) => status === wanted && at < leftAt).length / seconds;
  const percent = (100 * rate(200)) / games.perSecond;
  const sinceSent = percentiles(peak.map(({ sent, at }) => at - sent));
  const recovery = secondsToRecover(stayers.answers, leftAt);
  const failures = [...crowd.failures, ...stayers.failures];

  console.table(latencyTable(answers, allArrivedAt));
  console.table({ 'any answer at the peak, from when it was sent': sinceSent });
  console.log(
    [
      `${players} players for ${seconds} s after all had arrived`,
      `${Math.round(rate(503))} refused a second`,
      `moves alone saturate at ${Math.round(moves.perSecond)} a second`,
      ...new Set(failures),
    ].join('; '),
  );
  requireTargets({
    [`${Math.round(rate(200))} accepted a second, ${Math.round(games.perSecond)} at saturation: ${Math.round(percent)}%, at least ${LEAST_PERCENT}`]:
      percent >= LEAST_PERCENT,
    [`answer p99 ${sinceSent.p99} ms from when it was sent, at most ${ANSWER_P99_LIMIT_MILLIS}`]:
      sinceSent.p99 <= ANSWER_P99_LIMIT_MILLIS,
    [`normal ${recovery} s after the crowd left, at most ${RECOVERY_LIMIT_SECONDS}`]:
      recovery <= RECOVERY_LIMIT_SECONDS,
    [`${failures.length} errors other than 503 with Retry-After, none allowed`]: failures.length === 0,
  });
} finally {
  await site.stop();
}
