// What follows a solve. The time and the help are known on the device; finish.js adds the rest, and loads only now.
import { t } from '../site/messages.js';
import { formatTime } from './clock.js';
import { part, setText } from './dom.js';

/** @typedef {import('./state.js').Game} Game */

/** @param {Game} game */
const timeOf = (game) => formatTime(game.ranked ? game.elapsedMillis : game.activeMillis || game.elapsedMillis);

/** @param {Game} game */
function helpOf({ hints, checks }) {
  const first = hints ? t('play.result.hints', { count: hints }) : '';
  const second = checks ? t('play.result.checks', { count: checks }) : '';
  return first && second ? t('language.items', { first, second }) : first || second;
}

/**
 * @param {import('./store.js').Store} store
 * @param {{title: string, url: string}} about
 */
export async function showResult(store, { title, url }) {
  /** The picture of the solve as lines of emoji, once it is known. */
  let emoji = '';

  function draw() {
    const { game } = store;
    setText(part('result-time'), timeOf(game));
    setText(part('result-help'), helpOf(game));
    const paused = game.ranked && game.activeMillis > 0 && game.elapsedMillis - game.activeMillis > 5000;
    setText(part('result-note'), paused ? t('play.result.activeTime', { time: formatTime(game.activeMillis) }) : '');
  }

  const outcome = () =>
    t('play.share.result', { time: timeOf(store.game), help: helpOf(store.game) || t('play.share.noHelp') });

  for (const link of part('result').querySelectorAll('[data-route]')) {
    link.setAttribute('href', `${link.getAttribute('data-route')}${store.game.id}`);
  }
  part('share').onclick = async () => {
    const text = [`Quasigrid · ${title}`, outcome(), emoji, url].filter(Boolean).join('\n');
    setText(part('share-status'), await share(text));
    setText(part('share-text'), text);
    part('share-status').scrollIntoView({ block: 'nearest' });
  };
  store.subscribe(draw);
  draw();
  try {
    const { showFinish } = await import('./finish.js');
    emoji = await showFinish(store.game, { title, url, outcome });
  } catch {
    setText(part('result-finish'), t('finish.notLoaded'));
  }
}

/**
 * Uses a phone's share sheet, or else the clipboard.
 * @param {string} text
 * @returns {Promise<string>} words to put before the text
 */
export async function share(text) {
  try {
    const onPhone = 'share' in navigator && matchMedia('(pointer: coarse)').matches;
    await (onPhone ? navigator.share({ text }) : navigator.clipboard.writeText(text));
    return onPhone ? t('play.share.shared') : t('play.share.copied');
  } catch {
    return t('play.share.copyThis');
  }
}
