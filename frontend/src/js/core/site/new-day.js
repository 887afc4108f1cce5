// Reloads a page about today once the site's day has turned. A page opts out by removing this script's element.
// The server is asked, because the device's clock may be wrong.
import { call } from '../play/api.js';

const script = /** @type {HTMLElement} */ (document.querySelector('script[data-day]'));
const { day = '', ends = '' } = script.dataset;

/** Each tab's interval starts when it loads, so tabs do not all ask at exactly midnight. */
const TICK_MILLIS = 20_000;

async function check() {
  if (!script.isConnected || document.hidden) return;
  const { ok, body } = await call('daily');
  if (ok && body.date > day && script.isConnected) location.reload();
}

const checkIfDue = () => Date.now() >= Date.parse(ends) && check();

setInterval(checkIfDue, TICK_MILLIS);
document.addEventListener('visibilitychange', check);
addEventListener('online', check);
// A slow server can make a reload give the same stored page again, so that must not reload at once.
const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
if (navigation?.type !== 'reload') checkIfDue();
