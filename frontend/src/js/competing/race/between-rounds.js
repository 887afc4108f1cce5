// For a page that a racer reads between rounds, such as the walk-through.
import { part } from '../../core/play/dom.js';
import { createFeed } from './feed.js';
import { followRounds } from './follow.js';

followRounds(createFeed(part('race-notice').dataset.race ?? ''));
