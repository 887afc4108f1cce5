// The processor time that a new site and its database use in their first minutes, with no visitors. A site of another
// checkout runs at the same time, so both meet the same machine. It reads /proc, so it needs Linux.
// Usage: node bench/start/first-minutes.js OTHER_CHECKOUT [MINUTES]
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchersBeside, startWithDefaults } from '../support/checkouts.js';

const TICKS_PER_SECOND = 100;

const [other, minutes = '10'] = process.argv.slice(2);
if (!other || !(Number(minutes) >= 1)) throw new Error('Name another checkout, and optionally the minutes.');

/** Every process, with the seconds used by itself and by its children that have ended. */
function processes() {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        // After the program's name come its state and parent, and from the twelfth field the four times.
        const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
          .replace(/^.*\) /, '')
          .split(' ');
        const ticks = fields.slice(11, 15).reduce((sum, each) => sum + Number(each), 0);
        return [{ pid, parent: fields[1], seconds: ticks / TICKS_PER_SECOND }];
      } catch {
        // The process has ended since the folder was listed.
        return [];
      }
    });
}

/** @param {Awaited<ReturnType<typeof startWithDefaults>>} site */
function usedBy(site) {
  const postmaster = readFileSync(join(site.data, 'postgres/postmaster.pid'), 'utf8').split('\n')[0];
  const roots = [String(site.pid), postmaster];
  const own = processes().filter(({ pid, parent }) => roots.includes(pid) || roots.includes(parent));
  return `${Math.round(own.reduce((sum, each) => sum + each.seconds, 0))} s`;
}

const launchers = launchersBeside(other);
const began = performance.now();
const starts = await Promise.allSettled(launchers.map((launcher) => startWithDefaults(launcher)));
const sites = starts.flatMap((start) => (start.status === 'fulfilled' ? [start.value] : []));
try {
  for (const start of starts) if (start.status === 'rejected') throw start.reason;
  console.log('| minutes | this version | the other |\n|---|---|---|');
  for (let minute = 1; minute <= Number(minutes); minute++) {
    await sleep(began + minute * 60_000 - performance.now());
    console.log(`| ${minute} | ${usedBy(sites[1])} | ${usedBy(sites[0])} |`);
  }
} finally {
  await Promise.all(sites.map((site) => site.stop()));
}
