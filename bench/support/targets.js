/**
 * Prints each figure with its verdict, and makes the process fail if one misses its target.
 * @param {Record<string, boolean>} targets whether each was met, by a line that gives the figure and the target
 */
export function requireTargets(targets) {
  for (const [line, met] of Object.entries(targets)) {
    console.log(`${met ? 'met   ' : 'MISSED'}  ${line}`);
    if (!met) process.exitCode = 1;
  }
}
