// Tells the player whether their moves are saved, and whether the solve is ranked.
import { askToPersist } from './device.js';
import { part, setText } from './dom.js';
import { analyse } from './position.js';

/**
 * @typedef {import('./sync.js').SyncStatus} SyncStatus
 * @typedef {import('./api.js').Answer} Answer
 */

const LABELS = { saved: 'Saved', saving: 'Saving', offline: 'Offline', busy: 'Waiting', refused: 'Not saved' };

const NO_COOKIE = 'This browser sent no cookie. Allow cookies for this site, or sign in again.';

/**
 * @param {import('./store.js').Store} store
 * @param {import('./grid.js').Grid} grid
 * @param {boolean} promisedRank whether the page has said that the solve will be ranked
 */
export function createStatus(store, { actions, view }, promisedRank) {
  /** @type {SyncStatus} */
  let status = 'saved';
  let refusal = '';

  /** @param {boolean} [always] also show the message when the moves are safe on the device */
  function explain(always = false) {
    // Deferred, so that it replaces the move's own message.
    queueMicrotask(() => {
      if (store.game.solved) return;
      const { complete } = analyse(store.game);
      const cause = status === 'busy' ? 'The site cannot save just now' : 'Offline';
      if (status === 'refused') actions.say(`${complete ? 'Complete, but not' : 'Not'} saved. ${refusal}`);
      else if (!store.durable) actions.say(`${cause}, and this device cannot store your moves. Keep this tab open.`);
      else if (complete)
        actions.say(
          `Complete! The solve counts from the moment ${status === 'busy' ? 'the site takes it' : 'you are back online'}.`,
        );
      else if (always) actions.say(`${cause}. Play on: your moves are kept on this device and sent later.`);
    });
  }

  const failing = () => status !== 'saved' && status !== 'saving';

  /**
   * @param {SyncStatus} next
   * @param {Answer} [failure]
   */
  function show(next, failure) {
    refusal = failure?.status === 401 ? NO_COOKIE : `${failure?.body.detail} Reload the page to go on.`;
    if (next === status) return;
    const before = failing() && status;
    status = next;
    if (failing()) {
      askToPersist();
      explain(true);
    } else if (before && !store.game.solved && !/^(Merged|This solve)/.test(view.message)) {
      actions.say(before === 'offline' ? 'Back online.' : 'Your moves are saved.');
    }
    part('sync').dataset.status = next;
    setText(part('sync'), LABELS[next]);
  }

  function showRanking() {
    const { ranked, solved } = store.game;
    part('unranked').hidden = ranked;
    if (promisedRank && !ranked && !solved)
      actions.say('This solve will be unranked: ranking has closed for this puzzle.');
    promisedRank = ranked;
  }

  store.subscribe(showRanking);
  showRanking();

  return {
    show,
    afterMove() {
      if (failing()) explain();
      else if (store.game.queue.length) show('saving');
    },
  };
}
