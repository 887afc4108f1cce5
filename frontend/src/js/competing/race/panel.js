// Draws a race's state, buttons and standings into the template race/panel.html.
import { formatTime } from '../../core/play/clock.js';
import { setText } from '../../core/play/dom.js';
import { LOCALE, t } from '../../core/site/messages.js';
import { child, copyOf, naming, say, setProgress } from './templates.js';

/** @typedef {import('./feed.js').Race} Race */

const TICK_MILLIS = 100;

/** @param {Race} race */
export const yourStanding = (race) => race.players.find(({ you }) => you);

/** @param {Race} race */
export const isYoursToSolve = (race) => race.state === 'running' && yourStanding(race)?.rank === null;

/**
 * The sentences that describe the race.
 * @param {Race} race
 */
function statusOf(race) {
  const { state, round, players } = race;
  const you = yourStanding(race);
  const host = players.find((player) => player.host);
  if (state === 'waiting') {
    if (!host) return [t('race.status.empty')];
    return [
      host.you ? t('race.status.youHost') : naming(host.name, (name) => t('race.status.waiting', { host: name })),
    ];
  }
  if (state === 'countdown') return [t('race.status.countdown', { round })];
  if (state === 'running') {
    if (!you?.rank) return [t('race.status.running', { round })];
    return [you.rank === 1 ? t('race.status.first') : t('race.status.placed', { rank: you.rank })];
  }
  if (!host || host.you) return [outcomeOf(race)];
  return [outcomeOf(race), naming(host.name, (name) => t('race.status.awaitRematch', { host: name }))];
}

/** @param {Race} race */
function outcomeOf({ round, players: [leader] }) {
  if (!leader?.rank) return t('race.status.unsolved', { round });
  if (leader.you) return t('race.status.youWon', { round });
  return naming(leader.name, (winner) => t('race.status.won', { winner, round }));
}

/**
 * Such as 4:07.3, with the language's decimal sign.
 * @param {number} millis
 */
function preciseTime(millis) {
  const fraction = (Math.floor(millis / 100) % 10) / 10;
  return formatTime(millis) + fraction.toLocaleString(LOCALE, { minimumFractionDigits: 1 }).slice(1);
}

/**
 * @param {HTMLElement} podium
 * @param {Race} race
 */
function drawPodium(podium, { state, players }) {
  podium.hidden = state !== 'finished' || !players[0]?.rank;
  podium.querySelectorAll('li').forEach((step, index) => {
    const player = players.find(({ rank }) => rank === index + 1);
    step.classList.toggle('vacant', !player);
    step.classList.toggle('is-you', Boolean(player?.you));
    setText(child(step, 'bdi'), player?.name ?? '');
    setText(child(step, 'small'), player ? preciseTime(player.millis ?? 0) : '');
  });
}

/**
 * Rows are changed in place, so that a screen reader keeps its position.
 * @param {HTMLTableElement} table
 * @param {Race} race
 * @param {(player: import('./feed.js').Standing) => void} remove
 */
function drawStandings(table, race, remove) {
  const { state, players, holes } = race;
  const mayRemove = yourStanding(race)?.host && (state === 'waiting' || state === 'finished');
  const [body] = table.tBodies;
  table.hidden = !players.length;
  table.classList.toggle('before-start', holes === null);
  table.classList.toggle('unscored', !players.some(({ score }) => score));
  while (body.rows.length > players.length) body.deleteRow(-1);
  players.forEach((player, index) => {
    const { name, filled, rank, millis, score } = player;
    const row = body.rows[index] ?? body.appendChild(copyOf('race-row', 'tr'));
    row.classList.toggle('is-you', player.you);
    setText(child(row, '.race-place'), String(rank ?? ''));
    setText(child(row, 'bdi'), name);
    for (const flag of /** @type {const} */ (['you', 'host', 'away']))
      child(row, `[data-flag="${flag}"]`).hidden = !player[flag];
    Object.assign(child(row, '.race-remove'), {
      hidden: !mayRemove || player.you || player.seat === null,
      ariaLabel: t('race.standings.removeNamed', { name }),
      onclick: () => confirm(t('race.panel.confirmRemove', { name })) && remove(player),
    });
    const progress = millis === null ? t('race.standings.filled', { filled, holes: holes ?? 0 }) : preciseTime(millis);
    setText(child(row, '.race-progress span'), progress);
    setProgress(row, filled, holes);
    setText(child(row, '.race-score'), String(score));
  });
}

/**
 * @param {HTMLElement} panel
 * @param {import('./feed.js').Feed} feed
 */
export function runPanel(panel, feed) {
  const status = child(panel, '.race-status');
  const countdown = child(panel, '.race-countdown');
  const buttons = /** @type {HTMLElement[]} */ ([...panel.querySelectorAll('[data-action]')]);
  /** @type {ReturnType<typeof setInterval> | undefined} */
  let ticker;
  let acting = false;

  /** @param {number | null} millis counted from now, because the device's time of day may be wrong */
  function countDown(millis) {
    clearInterval(ticker);
    countdown.hidden = millis === null;
    if (millis === null) return;
    const end = performance.now() + millis;
    const tick = () => setText(countdown, String(Math.max(1, Math.ceil((end - performance.now()) / 1000))));
    ticker = setInterval(tick, TICK_MILLIS);
    tick();
  }

  /** @param {string} action */
  async function act(action, data = {}) {
    if (acting || (action === 'end' && !confirm(t('race.panel.confirmEnd')))) return;
    acting = true;
    const { ok, body } = await feed.act(action, data);
    acting = false;
    setText(child(panel, '.field-error'), ok ? '' : body.detail);
    if (ok && action === 'leave') location.assign('/races');
  }

  for (const button of buttons) button.addEventListener('click', () => act(button.dataset.action ?? ''));
  feed.subscribe({
    show(race) {
      const { state, puzzleId } = race;
      const you = yourStanding(race);
      say(status, statusOf(race));
      countDown(race.millisToStart);
      const hostsAction = { waiting: 'start', countdown: '', running: 'end', finished: 'rematch' }[state];
      const offered = [you?.host && hostsAction, you && state !== 'countdown' && 'leave'];
      for (const button of buttons) button.hidden = !offered.includes(button.dataset.action);
      const href = `/play/${puzzleId}`;
      Object.assign(child(panel, '.race-board'), { href, hidden: !isYoursToSolve(race) || location.pathname === href });
      drawPodium(child(panel, '.race-podium'), race);
      const table = /** @type {HTMLTableElement} */ (child(panel, 'table'));
      drawStandings(table, race, ({ seat }) => act('remove', { seat }));
    },
    connected: (is) => (child(panel, '.race-offline').hidden = is),
    closed() {
      say(status, [copyOf('race-closed', 'span')]);
      for (const button of buttons) button.hidden = true;
    },
  });
}
