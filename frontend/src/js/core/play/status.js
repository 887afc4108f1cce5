// Tells the player whether their moves are saved, and whether the solve is ranked.
import { t } from '../site/messages.js';
import { askToPersist } from './device.js';
import { part, setText } from './dom.js';
import { analyse } from './position.js';

/**
 * @typedef {import('./sync.js').SyncStatus} SyncStatus
 * @typedef {import('./api.js').Answer} Answer
 */

const LABELS = {
  saved: t('play.sync.saved'),
  saving: t('play.sync.saving'),
  offline: t('play.sync.offline'),
  busy: t('play.sync.busy'),
  refused: t('play.sync.refused'),
};

/**
 * @param {import('./store.js').Store} store
 * @param {import('./grid.js').Grid} grid
 * @param {boolean} promisedRank whether the page has said that the solve will be ranked
 */
export function createStatus(store, { actions, view }, promisedRank) {
  /** @type {SyncStatus} */
  let status = 'saved';
  let refusal = '';
  /** @type {string | undefined} */
  let announcement;

  /** @param {string} sentence which the news that moves are being saved again must not replace */
  function announce(sentence) {
    announcement = sentence;
    actions.say(sentence);
  }

  /** @param {boolean} [always] also show the message when the moves are safe on the device */
  function explain(always = false) {
    // Deferred, so that it replaces the move's own message.
    queueMicrotask(() => {
      if (store.game.solved) return;
      const { complete } = analyse(store.game);
      if (status === 'refused') actions.say(t('play.sync.notSaved', { complete, reason: refusal }));
      else if (!store.durable) actions.say(t('play.sync.keepTabOpen', { status }));
      else if (complete) actions.say(t('play.sync.complete', { status }));
      else if (always) actions.say(t('play.sync.playOn', { status }));
    });
  }

  const failing = () => status !== 'saved' && status !== 'saving';

  /**
   * @param {SyncStatus} next
   * @param {Answer} [failure]
   */
  function show(next, failure) {
    refusal =
      failure?.status === 401 ? t('play.sync.noCookie') : t('play.sync.reload', { reason: failure?.body.detail });
    if (next === status) return;
    const before = failing() && status;
    status = next;
    if (failing()) {
      askToPersist();
      explain(true);
    } else if (before && !store.game.solved && view.message !== announcement) {
      actions.say(before === 'offline' ? t('play.sync.backOnline') : t('play.sync.savedAgain'));
    }
    part('sync').dataset.status = next;
    setText(part('sync'), LABELS[next]);
  }

  function showRanking() {
    const { ranked, solved } = store.game;
    // Nobody expects a rank for practice or for the course, so the label would only puzzle a beginner there.
    const { daily, rankedUntil } = part('game').dataset;
    part('unranked').hidden = ranked || !(daily || rankedUntil);
    if (promisedRank && !ranked && !solved) announce(t('play.sync.rankingClosed'));
    promisedRank = ranked;
  }

  store.subscribe(showRanking);
  showRanking();

  return {
    show,
    announce,
    afterMove() {
      if (failing()) explain();
      else if (store.game.queue.length) show('saving');
    },
  };
}
