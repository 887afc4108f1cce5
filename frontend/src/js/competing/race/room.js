// A race's own page, where players gather. It takes them to the board when a round starts.
import { createFeed } from './feed.js';
import { followRounds } from './follow.js';
import { runPanel } from './panel.js';
import { child } from './templates.js';

const panel = child(document, '.race-panel');
const feed = createFeed(panel.dataset.race ?? '');

runPanel(panel, feed);
followRounds(feed);
