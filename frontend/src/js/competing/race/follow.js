// Takes a player to each new round of their race: to the room for the countdown, and then to the board.
import { isYoursToSolve, yourStanding } from './panel.js';

/** @typedef {import('./feed.js').Race} Race */

/**
 * A tab is taken to a round's board only once, so that Back is never undone.
 * @param {Race} race
 */
const hasReachedBoard = (race) => sessionStorage.getItem(race.url) === String(race.round);

/**
 * @param {Race} race
 * @param {Race} before the race as this page last saw it
 * @returns {string | undefined} where the player should be, unless they may stay
 */
function destinationOf(race, before) {
  // A rematch has freed the seat of a player who was away for long. They can join again in the room.
  if (!yourStanding(race)) return yourStanding(before) && race.round > before.round ? race.url : undefined;
  if (race.state === 'countdown') return location.pathname === race.url ? undefined : race.url;
  if (!isYoursToSolve(race) || hasReachedBoard(race)) return undefined;
  sessionStorage.setItem(race.url, String(race.round));
  const board = `/play/${race.puzzleId}`;
  return location.pathname === board ? undefined : board;
}

/** @param {import('./feed.js').Feed} feed */
export function followRounds(feed) {
  /** @type {Race | undefined} */
  let before;
  /** @type {string | undefined} */
  let destination;
  feed.subscribe({
    show(race) {
      // A hidden tab follows when it is shown. A new page would otherwise keep its absent player present in every round.
      if (destination || document.hidden) return;
      destination = destinationOf(race, before ?? race);
      before = race;
      if (destination) location.replace(destination);
    },
  });
}
