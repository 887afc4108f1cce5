// Draws a race's state, buttons and standings into the template race/panel.html.
import { formatTime } from '../play/clock.js';
import { setText } from '../play/dom.js';
import { child, copyOf, say, sentence, setProgress } from './templates.js';

/** @typedef {import('./feed.js').Race} Race */

const TICK_MILLIS = 100;

/** @param {Race} race */
export const yourStanding = (race) => race.players.find(({ you }) => you);

/** @param {Race} race */
export const isYoursToSolve = (race) => race.state === 'running' && yourStanding(race)?.rank === null;

/**
 * The keys of the sentences that describe the race.
 * @param {Race} race
 */
function statusOf(race) {
  const you = yourStanding(race);
  const hasHost = race.players.some(({ host }) => host);
  if (race.state === 'waiting') return [you?.host ? 'waitingForYou' : hasHost ? 'waiting' : 'empty'];
  if (race.state === 'countdown') return ['countdown'];
  if (race.state === 'running') return [!you?.rank ? 'running' : you.rank === 1 ? 'first' : 'placed'];
  const outcome = you?.rank === 1 ? 'youWon' : race.players[0]?.rank ? 'won' : 'unsolved';
  return you?.host || !hasHost ? [outcome] : [outcome, 'awaitRematch'];
}

/**
 * Rows are changed in place, so that a screen reader keeps its position.
 * @param {HTMLTableElement} table
 * @param {Race} race
 */
function drawStandings(table, { players, holes }) {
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
    const progress =
      millis === null
        ? (sentence('filled', { filled, holes }).textContent ?? '')
        : `${formatTime(millis)}.${Math.floor(millis / 100) % 10}`;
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
  const buttons = [...panel.querySelectorAll('button')];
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
  async function act(action) {
    if (acting || (action === 'end' && !confirm(sentence('confirmEnd').textContent ?? ''))) return;
    acting = true;
    const { ok, body } = await feed.act(action);
    acting = false;
    setText(child(panel, '.field-error'), ok ? '' : body.detail);
    if (ok && action === 'leave') location.assign('/races');
  }

  for (const button of buttons) button.addEventListener('click', () => act(button.dataset.action ?? ''));
  feed.subscribe({
    show(race) {
      const { state, round, players, puzzleId } = race;
      const you = yourStanding(race);
      const values = { round, rank: you?.rank, winner: players[0]?.name, host: players.find(({ host }) => host)?.name };
      say(
        status,
        statusOf(race).map((key) => sentence(key, values)),
      );
      countDown(race.millisToStart);
      const hostsAction = { waiting: 'start', countdown: '', running: 'end', finished: 'rematch' }[state];
      const offered = [you?.host && hostsAction, you && state !== 'countdown' && 'leave'];
      for (const button of buttons) button.hidden = !offered.includes(button.dataset.action);
      const href = `/play/${puzzleId}`;
      Object.assign(child(panel, '.race-board'), { href, hidden: !isYoursToSolve(race) || location.pathname === href });
      drawStandings(/** @type {HTMLTableElement} */ (child(panel, 'table')), race);
    },
    connected: (is) => (child(panel, '.race-offline').hidden = is),
    closed() {
      say(status, [sentence('closed')]);
      for (const button of buttons) button.hidden = true;
    },
  });
}
