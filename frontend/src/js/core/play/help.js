// The panel for hints and for "Can this be finished?". Both are about the saved board, so moves are sent first.
import { t } from '../site/messages.js';
import { call } from './api.js';
import { part, setText } from './dom.js';
import { analyse } from './position.js';
import { shown } from './sentences.js';

/**
 * @typedef {{text: string, marked?: string, highlight?: import('../board/board.js').Highlight}} Frame
 * @typedef {Frame & {kind: string, stage: number, technique?: string, lesson?: string, frames?: Frame[],
 *   moves?: import('./position.js').Move[]}} Hint
 * @typedef {{title: string, frame: Frame, step?: string, progress?: number, lesson?: string, back?: () => void, skip?: () => void,
 *   next?: [label: string, action: () => void]}} Page
 */

/** @type {Record<string, string>} */
const VERDICTS = {
  yes: t('play.help.completable'),
  no: t('play.help.notCompletable'),
  unknown: t('play.help.noVerdict'),
};

/** @type {Record<string, string>} */
const KINDS = { mistake: t('play.help.mistake'), 'safe-move': t('play.help.safeMove'), unknown: t('play.help.noHint') };

/** The confirmation covers the keypad, so it briefly ignores taps that were meant for a key. */
const CONSENT_DELAY_MILLIS = 600;

/**
 * @param {import('./store.js').Store} store
 * @param {import('./sync.js').Sync} sync
 * @param {import('./grid.js').Grid} grid
 * @param {import('./settings.js').Settings} settings
 */
export function createHelp(store, sync, grid, settings) {
  const panel = part('help');
  /** @type {Page | null} */
  let page = null;
  /** @type {'hint' | 'check'} */
  let topic = 'hint';
  /** Incremented on each request and on closing, so that a stale response is dropped. */
  let turn = 0;
  let waiting = false;
  const entries = () => String(analyse(store.game).values);
  let entriesAsked = '';

  /** @param {Page} next */
  function show(next) {
    page = next;
    const text = next.frame.marked ?? next.frame.text;
    const hadFocus = document.activeElement?.closest('#controls, #help');
    panel.hidden = false;
    part('help-next').ariaDisabled = null;
    setText(part('help-title'), next.title);
    setText(part('help-step'), next.step ?? '');
    Object.assign(part('help-progress'), { value: next.progress ?? 0, hidden: !next.progress });
    part('help-text').replaceChildren(...shown(text, settings.symbols));
    part('help-lesson').hidden = !next.lesson;
    part('help-lesson').setAttribute('href', next.lesson ?? '/learn');
    part('help-back').hidden = !next.back;
    part('help-skip').hidden = !next.skip;
    setText(part('help-next'), next.next?.[0] ?? t('play.close'));
    if (hadFocus && !document.activeElement?.closest('#help-back:not([hidden])')) part('help-next').focus();
    grid.highlight(next.frame.highlight ?? null);
    grid.speak(t('play.help.spoken', { title: next.title, text }));
  }

  function close() {
    turn++;
    page = null;
    setWaiting(false);
    if (panel.contains(document.activeElement)) grid.focus();
    panel.hidden = true;
    grid.highlight(null);
  }

  /** @param {boolean} now */
  function setWaiting(now) {
    waiting = now;
    part('game').classList.toggle('asking', now);
  }

  /**
   * @param {object} question
   * @param {(answer: any) => void} onAnswer
   */
  async function ask(question, onAnswer) {
    const asked = ++turn;
    setWaiting(true);
    const answer = (await sync.flush()) ? await call(`attempts/${store.game.id}/${topic}`, question) : sync.failure;
    if (answer?.ok) sync.refresh();
    if (asked !== turn) return;
    setWaiting(false);
    if (answer?.ok) onAnswer(answer.body);
    else
      show({
        title: t('play.help.failed'),
        frame: { text: answer?.body.detail },
        next: [t('play.help.retry'), () => ask(question, onAnswer)],
      });
  }

  /**
   * @param {Hint} hint
   * @param {number} [link] which link of the reasoning to show
   * @param {() => void} [back] to the stage before
   */
  function showHint(hint, link = 0, back = undefined) {
    const { kind, stage, moves } = hint;
    const frames = [hint, ...(stage === 2 ? (hint.frames ?? []) : []).filter(({ text }) => text !== hint.text)];
    /** @param {number} wanted */
    const askForStage = (wanted) => () =>
      ask({ stage: wanted, oneStep: true }, (next) => showHint(next, 0, () => showHint(hint, link, back)));
    /** @type {Page['next']} */
    let next;
    if (link + 1 < frames.length) next = [t('play.help.next'), () => showHint(hint, link + 1, back)];
    else if (moves?.length) next = [t('play.help.apply'), () => apply(moves)];
    else if (kind !== 'unknown' && stage < 3)
      next = [stage === 1 ? t('play.help.why') : t('play.help.showMove'), askForStage(stage + 1)];
    show({
      title: (stage > 1 && hint.technique) || KINDS[kind] || t('play.help.where'),
      // Each stage is a third of the bar, and the frames of the reasoning share the middle third.
      progress: kind === 'unknown' ? 0 : stage - 1 + (link + 1) / frames.length,
      frame: frames[link],
      lesson: stage > 1 ? hint.lesson : undefined,
      back: link ? () => showHint(hint, link - 1, back) : back,
      skip: (stage === 1 && kind !== 'unknown') || link + 2 < frames.length ? askForStage(3) : undefined,
      next,
    });
  }

  /** @param {import('./position.js').Move[]} moves */
  function apply(moves) {
    close();
    grid.actions.apply(moves);
    grid.focus();
  }

  /** @param {{completable: string, text: string}} verdict */
  function showVerdict({ completable, text }) {
    const { conflicts, broken } = analyse(store.game);
    show({
      title: VERDICTS[completable],
      step: t('play.help.duplicates', { count: conflicts.size - broken.size }),
      frame: { text },
      next: completable === 'no' ? [t('play.help.findMistake'), askForHint] : undefined,
    });
  }

  function askForHint() {
    topic = 'hint';
    ask({ stage: 1, oneStep: true }, showHint);
  }

  /** @param {'hint' | 'check'} wanted */
  function open(wanted) {
    if (analyse(store.game).complete) return;
    topic = wanted;
    entriesAsked = entries();
    const proceed = wanted === 'hint' ? askForHint : () => ask({}, showVerdict);
    const { ranked, assisted } = store.game;
    if (!ranked || assisted) proceed();
    else {
      const text = t('play.help.consent.text');
      show({
        title: t('play.help.consent.title'),
        frame: { text },
        next: [wanted === 'hint' ? t('play.help.consent.hint') : t('play.help.consent.check'), proceed],
      });
      part('help-next').ariaDisabled = 'true';
      setTimeout(() => (part('help-next').ariaDisabled = null), CONSENT_DELAY_MILLIS);
    }
  }

  function advance() {
    if (!waiting) (page?.next?.[1] ?? close)();
  }

  /** @param {'hint' | 'check'} wanted */
  function request(wanted) {
    if (waiting) return;
    if (!page || topic !== wanted) open(wanted);
    else if (panel.hidden) show(page);
    else advance();
  }

  store.subscribe(() => {
    if ((page || waiting) && (store.game.paused || entries() !== entriesAsked)) close();
  });
  const { commands } = grid.actions;
  const { dismiss } = commands;
  Object.assign(commands, {
    hint: () => request('hint'),
    check: () => request('check'),
    helpNext: advance,
    helpBack: () => page?.back?.(),
    helpSkip: () => page?.skip?.(),
    dismiss: () => (page ? close() : dismiss()),
  });

  return {
    /** On a phone the panel covers the keypad. Picking a cell hides the panel and keeps the hint's marks. */
    makeWay() {
      if (getComputedStyle(part('controls')).visibility === 'hidden') panel.hidden = true;
    },
  };
}
