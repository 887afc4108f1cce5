// A race's own page, where players gather. It takes them to the board when a round starts.
import { createFeed } from './feed.js';
import { isYoursToSolve, runPanel } from './panel.js';
import { child } from './templates.js';

const panel = child(document, '.race-panel');
const feed = createFeed(panel.dataset.race ?? '');
let leaving = false;

runPanel(panel, feed);
feed.subscribe({
  show(race) {
    const board = `/play/${race.puzzleId}`;
    // A player who has just come from this board wants to see the room.
    if (leaving || !isYoursToSolve(race) || document.referrer.endsWith(board)) return;
    leaving = true;
    location.replace(board);
  },
});
