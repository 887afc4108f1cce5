import { roughly } from './duration.js';

const POLL_MILLIS = 700;

/** @typedef {{state: string, done: number, count: number, secondsLeft: number | null, waitingFor: string | null}} Progress */

/**
 * Keeps a pack's progress bar up to date, and loads its review when the job ends.
 * @param {HTMLElement} card
 */
export async function followProgress(card) {
  const bar = /** @type {HTMLProgressElement} */ (card.querySelector('progress'));
  const done = /** @type {Element} */ (card.querySelector('[data-done]'));
  const left = /** @type {Element} */ (card.querySelector('[data-left]'));
  left.textContent = '';
  for (;;) {
    const progress = await read(card.dataset.progress ?? '');
    if (progress === 'away') {
      left.textContent = 'The site is not answering. Trying again…';
    } else if (progress === 'gone' || !['queued', 'running'].includes(progress.state)) {
      location.reload();
      return;
    } else {
      bar.value = progress.done;
      done.textContent = `${progress.done.toLocaleString('en')} of ${progress.count.toLocaleString('en')}`;
      left.textContent = progress.waitingFor ? `Waiting for ${progress.waitingFor}` : timeLeft(progress.secondsLeft);
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
  }
}

/**
 * @param {string} url
 * @returns {Promise<Progress | 'away' | 'gone'>}
 */
async function read(url) {
  try {
    const response = await fetch(url);
    if (response.ok) return await response.json();
    return [401, 403, 404].includes(response.status) ? 'gone' : 'away';
  } catch {
    return 'away';
  }
}

/** @param {number | null} seconds */
function timeLeft(seconds) {
  return seconds === null ? 'Working out the time left…' : `Ready in ${roughly(seconds)}`;
}
