// A race's own page, where players gather. It takes them to the board when a round starts.
import { part } from '../../core/play/dom.js';
import { createFeed } from './feed.js';
import { followRounds } from './follow.js';
import { runPanel, yourStanding } from './panel.js';
import { child } from './templates.js';

const panel = child(document, '.race-panel');
const feed = createFeed(panel.dataset.race ?? '');

runPanel(panel, feed);
followRounds(feed);

// Only a player who had joined when the page was made has this form.
const rename = document.getElementById('race-rename');
if (rename) {
  feed.subscribe({
    show(race) {
      rename.hidden = !yourStanding(race);
      part('race-out').hidden = !rename.hidden;
    },
  });
}
