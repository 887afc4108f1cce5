/**
 * The nearest-rank percentiles of some times, rounded for a table.
 * @param {number[]} millis
 */
export function percentiles(millis) {
  const sorted = millis.toSorted((a, b) => a - b);
  const at = (/** @type {number} */ share) => Number(sorted[Math.ceil(share * sorted.length) - 1].toFixed(1));
  return { count: sorted.length, p50: at(0.5), p95: at(0.95), p99: at(0.99), max: at(1) };
}
