// What follows a solve: the time, the rank and a text to share.
import { t } from '../site/messages.js';
import { call } from './api.js';
import { formatTime } from './clock.js';
import { part, setText } from './dom.js';

/**
 * @typedef {import('./state.js').Game} Game
 * @typedef {{total: number, you: null | {rank: number | null, held: boolean}}} Leaderboard
 */

const RANK_TRIES = 3;

/** @param {Game} game */
const timeOf = (game) => formatTime(game.ranked ? game.elapsedMillis : game.activeMillis || game.elapsedMillis);

/** @param {Game} game */
function helpOf({ hints, checks }) {
  const first = hints ? t('play.result.hints', { count: hints }) : '';
  const second = checks ? t('play.result.checks', { count: checks }) : '';
  return first && second ? t('language.items', { first, second }) : first || second;
}

/**
 * The text reveals none of the grid's symbols.
 * @param {Game} game
 * @param {{title: string, rank: string, url: string}} about
 */
export function shareText(game, { title, rank, url }) {
  const time = timeOf(game);
  const help = helpOf(game) || t('play.share.noHelp');
  const result = rank ? t('play.share.rankedResult', { time, help, rank }) : t('play.share.result', { time, help });
  return `Quasigrid · ${title}\n🟩🟡🔶 ${result}\n${url}`;
}

/** @param {Leaderboard | null} board */
function rankNote(board) {
  if (!board) return t('play.result.rankUnknown');
  if (board.you?.held) return t('play.result.held');
  return board.you?.rank ? '' : t('play.result.unlisted');
}

/**
 * @param {import('./store.js').Store} store
 * @param {{puzzle: string, title: string, url: string}} about
 */
export async function showResult(store, { puzzle, title, url }) {
  let rank = '';
  let aboutRank = '';

  function draw() {
    const { game } = store;
    setText(part('result-time'), timeOf(game));
    setText(part('result-help'), helpOf(game) || t('play.result.noHelp'));
    setText(part('result-rank'), game.ranked ? rank || '–' : t('play.unranked'));
    const paused = game.ranked && game.elapsedMillis - game.activeMillis > 5000;
    setText(
      part('result-note'),
      aboutRank || (paused ? t('play.result.activeTime', { time: formatTime(game.activeMillis) }) : ''),
    );
    part('result-board').hidden = !game.ranked;
  }

  for (const link of part('result').querySelectorAll('[data-route]')) {
    link.setAttribute('href', `${link.getAttribute('data-route')}${store.game.id}`);
  }
  part('share').onclick = async () => {
    const text = shareText(store.game, { title, rank, url });
    setText(part('share-status'), await share(text));
    setText(part('share-text'), text);
  };
  store.subscribe(draw);
  draw();
  showShape(store.game.id);
  if (!store.game.ranked) return;
  for (let tries = 0; tries < RANK_TRIES; tries++) {
    const { ok, body, retryMillis } = await call(`puzzles/${puzzle}/leaderboard`);
    /** @type {Leaderboard | null} */
    const board = ok ? body : null;
    aboutRank = rankNote(board);
    if (board?.you?.rank) rank = t('play.result.rankOf', { rank: String(board.you.rank), total: String(board.total) });
    draw();
    if (!retryMillis) return;
    await new Promise((resolve) => setTimeout(resolve, retryMillis * (1.1 + Math.random())));
  }
}

/** @param {number} attemptId */
async function showShape(attemptId) {
  try {
    const response = await fetch(`/walkthrough/${attemptId}/shape`, { redirect: 'error' });
    if (response.ok) part('result-shape').innerHTML = await response.text();
  } catch {
    // This section is optional here, because the walk-through page also has it.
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
