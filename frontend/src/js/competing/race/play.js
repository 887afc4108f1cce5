// What a race adds to the play page: the rivals above the board, the standings, the invitation and the way to the next round.
import { part, setText, sheetOpener } from '../../core/play/dom.js';
import { share } from '../../core/play/result.js';
import { t } from '../../core/site/messages.js';
import { createFeed } from './feed.js';
import { followRounds } from './follow.js';
import { runPanel, yourStanding } from './panel.js';
import { child, naming, say, setProgress } from './templates.js';

/** @typedef {import('./feed.js').Race} Race */

const panels = [part('race-sheet'), part('result')].map((holder) => child(holder, '.race-panel'));
const feed = createFeed(panels[0].dataset.race ?? '');
const openSheet = sheetOpener('race-sheet');
const slots = /** @type {HTMLElement[]} */ ([...document.querySelectorAll('.race-rival')]);
/** @type {Race | undefined} */
let before;

/**
 * The leaders, of whom the last gives way to this player.
 * @param {Race} race
 */
function drawRivals(race) {
  const you = yourStanding(race);
  const shown = race.players.slice(0, slots.length);
  if (you && !shown.includes(you)) shown[slots.length - 1] = you;
  slots.forEach((slot, index) => {
    const player = shown[index];
    slot.hidden = !player;
    if (!player) return;
    slot.classList.toggle('is-you', player.you);
    setText(child(slot, 'bdi'), player.you ? t('leaderboard.you') : player.name);
    setText(
      child(slot, 'b'),
      player.rank ? t('race.standings.shortPlace', { rank: player.rank }) : String(player.filled),
    );
    setProgress(slot, player.filled, race.holes);
  });
}

/**
 * Only finishes are read out. Every move of every rival would drown the grid's own speech.
 * @param {Race} race
 */
function announce({ players }) {
  const latest = players.findLast(({ rank, you }) => rank && !you);
  if (!latest?.rank) return;
  const { rank } = latest;
  say(part('race-news'), [naming(latest.name, (name) => t('race.status.rivalFinished', { name, rank }))]);
}

/** @param {HTMLElement} panel */
function offerInvitation(panel) {
  const url = location.origin + part('game').dataset.share;
  child(panel, '.race-invite').addEventListener('click', async () =>
    setText(child(panel, '.race-invited'), `${await share(url)} ${url}`),
  );
  feed.subscribe({
    show: (race) => (child(panel, '.race-join').hidden = Boolean(yourStanding(race))),
    closed: () => (child(panel, '.cluster').hidden = true),
  });
}

part('race-rivals').addEventListener('click', openSheet);
// The result's usual figures are hidden in a race.
panels[1].children[0].id = 'race-outcome';
part('result').setAttribute('aria-describedby', 'race-outcome');

for (const panel of panels) {
  runPanel(panel, feed);
  offerInvitation(panel);
}
followRounds(feed);
feed.subscribe({
  show(race) {
    drawRivals(race);
    announce(race);
    const justEnded = race.state === 'finished' && before?.state !== 'finished';
    if (justEnded && yourStanding(race)?.rank === null && part('game').dataset.phase !== 'solved') openSheet();
    before = race;
  },
  connected: (is) => part('race-rivals').classList.toggle('stale', !is),
});
