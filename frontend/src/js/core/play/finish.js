// The part of a result that comes from the server: the picture of the solve, the comparison, the streak and the day.
import { loadStylesheet, part } from './dom.js';
import { bloom, emojiOf, imageOf, pictureOf } from './picture.js';

const TRIES = 3;

/**
 * A busy server says when to ask again.
 * @param {number} attemptId
 */
async function fetchFragment(attemptId) {
  for (let tries = 1; ; tries++) {
    const response = await fetch(`/finish/${attemptId}`, { redirect: 'error' });
    if (response.ok) return response.text();
    const seconds = Number(response.headers.get('Retry-After'));
    if (!seconds || tries === TRIES) throw new Error(`The result was refused with ${response.status}.`);
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000 * (1.1 + Math.random())));
  }
}

/**
 * Uses a phone's share sheet, or else saves the file.
 * @param {File} file
 * @param {string} url
 */
function shareImage(file, url) {
  if (matchMedia('(pointer: coarse)').matches && navigator.canShare?.({ files: [file] })) {
    // Closing the sheet rejects the promise, and is no fault.
    navigator.share({ files: [file], text: url }).catch(() => {});
  } else Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: file.name }).click();
}

/**
 * @param {import('./state.js').Game} game
 * @param {{title: string, url: string, outcome: () => string}} about
 * @returns {Promise<string>} the picture of the solve as lines of emoji
 */
export async function showFinish({ id, order }, { title, url, outcome }) {
  const [html] = await Promise.all([fetchFragment(id), loadStylesheet('finish'), loadStylesheet('streak')]);
  const holder = part('result-finish');
  holder.innerHTML = html;
  if (holder.querySelector('[data-countdown]')) await import('../site/countdown.js');
  const picture = pictureOf(order, JSON.parse(holder.children[0].getAttribute('data-filled-cells') ?? '[]'));
  const cover = bloom(picture);

  const toggle = part('show-grid');
  toggle.hidden = false;
  toggle.onclick = () => (toggle.ariaPressed = String(cover.classList.toggle('lifted')));
  part('share-picture').ariaDisabled = null;
  part('share-picture').onclick = async () => shareImage(await imageOf(picture, [title, outcome()]), url);
  return emojiOf(picture);
}
