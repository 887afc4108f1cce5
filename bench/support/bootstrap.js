const RESAMPLES = 2000;

/**
 * A statistic with its 95% percentile bootstrap interval, as text. Give it one sample for each square, because the runs of
 * one square are not independent.
 * @template T
 * @param {T[]} samples
 * @param {(samples: T[]) => number} statistic
 */
export function withInterval(samples, statistic) {
  const resample = () => samples.map(() => samples[Math.floor(Math.random() * samples.length)]);
  const values = Array.from({ length: RESAMPLES }, () => statistic(resample())).sort((a, b) => a - b);
  const [low, high] = [values[RESAMPLES / 40], values[RESAMPLES - 1 - RESAMPLES / 40]];
  return `${statistic(samples).toFixed(2)} (${low.toFixed(2)} to ${high.toFixed(2)})`;
}
