// A mock test in progress. The page shows the server's copy with this device's unsent changes laid over it.
import { call } from '../../core/play/api.js';
import { part, setText, sheetOpener } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';
import { createQuestionGrid, marked, say } from '../question-grid.js';
import { deliver } from '../requests.js';
import { createDoubleTapGuard, pageReceivedAt, runCountdown } from '../timed-run.js';
import { createAnswerQueue } from './answer-queue.js';
import { createNavigator } from './navigator.js';
import { createViewTimer } from './view-timer.js';

/**
 * @typedef {object} Question
 * @property {number} number
 * @property {number[][]} grid
 * @property {number} row
 * @property {number} col
 * @property {number | null} chosen
 * @property {boolean} flagged
 * @property {number} millis
 *
 * @typedef {{id: number, format: string, millisLeft: number, over: boolean, questions: Question[]}} Exam
 */

/** @param {HTMLElement} root */
export function runSitting(root) {
  /** @type {Exam} */
  let exam = JSON.parse(root.dataset.state ?? '');
  const path = `exams/${exam.id}`;
  const adaptive = exam.format === 'adaptive';
  let deadline = pageReceivedAt() + exam.millisLeft;
  let ending = false;
  /** Counts the server's answers to changes, so that a slower plain read cannot replace a newer copy. */
  let saves = 0;
  let drawn = '';

  const showRetrying = () => setText(part('saving'), t('exam.sitting.offline'));
  const queue = createAnswerQueue(exam.id, {
    onSaved(saved) {
      saves++;
      setText(part('saving'), '');
      accept(saved);
    },
    onRetry: showRetrying,
    onRefused: showResult,
  });
  const timer = createViewTimer();
  const isDoubleTap = createDoubleTapGuard();
  const grid = createQuestionGrid({ label: t('sprint.running.question'), onSymbol: choose, onCommand });
  const drawNavigator = adaptive ? null : createNavigator(part('navigator'), goTo);
  const firstOpen = () => questions().find(({ chosen }) => !chosen)?.number;
  // The address names the question, so that a reload comes back to it.
  let current = questions()[Number(location.hash.slice(1)) - 1]?.number ?? firstOpen() ?? 1;

  /** @returns {Question[]} */
  function questions() {
    const all = exam.questions.map((question) => ({ ...question }));
    for (const { number, value, flagged, millis = 0 } of queue.waiting()) {
      const question = all[number - 1];
      if (value !== undefined) question.chosen = value || null;
      question.flagged = flagged ?? question.flagged;
      question.millis = Math.max(question.millis, millis);
    }
    return all;
  }

  /** @returns {Question | undefined} none while an adaptive mock waits for the server to deal another */
  const shown = () => questions()[(adaptive ? (firstOpen() ?? 0) : current) - 1];

  /** @param {Exam} latest */
  function accept(latest) {
    if (latest.over) return showResult();
    exam = latest;
    // A slow answer overstates the time left, so the earliest deadline heard is the truest.
    deadline = Math.min(deadline, performance.now() + exam.millisLeft);
    draw();
  }

  function draw() {
    const question = shown();
    part('board').classList.toggle('waiting', !question || ending);
    if (!question) return;
    const { number, row, col, chosen, flagged } = question;
    const count = exam.questions.length;
    drawNavigator?.(questions(), number);
    document.getElementById('flag')?.setAttribute('aria-pressed', String(flagged));
    if (drawn === `${number} ${chosen}`) return;
    drawn = `${number} ${chosen}`;
    grid.show(adaptive ? { grid: question.grid } : question, { row, col });
    setText(part('progress'), adaptive ? String(number) : t('sprint.progress', { number, questions: count }));
    const ask = t('exam.sitting.ask', { number, row, col });
    say(part('prompt'), chosen ? t('exam.sitting.chosen', { number, symbol: marked(chosen) }) : ask);
    if (adaptive) return;
    part('previous').ariaDisabled = String(number === 1);
    history.replaceState(null, '', `#${number}`);
  }

  /**
   * Saves a change to the question on view, with the time spent on it so far.
   * @param {{value?: number, flagged?: boolean}} [change]
   */
  function save(change) {
    const question = shown();
    if (!question || ending) return;
    const millisLeft = Math.max(1, Math.round(deadline - performance.now()));
    queue.add({ number: question.number, millis: question.millis + timer.take(), millisLeft, ...change });
    draw();
  }

  /** @param {number} value */
  function choose(value) {
    if (!adaptive || !isDoubleTap(value)) save({ value });
  }

  /** @param {number} number */
  function goTo(number) {
    if (number < 1) return;
    if (number > exam.questions.length) return confirmEnd();
    save();
    current = number;
    draw();
  }

  const toggleFlag = () => save({ flagged: !shown()?.flagged });

  /**
   * The keys N, P and F arrive under the names that they have on a puzzle's grid.
   * @param {string} command
   */
  function onCommand(command) {
    if (adaptive) return;
    if (command === 'notes') goTo(current + 1);
    if (command === 'pause') goTo(current - 1);
    if (command === 'fill') toggleFlag();
    if (command === 'erase') save({ value: 0 });
  }

  const openConfirmation = sheetOpener('confirm');

  function confirmEnd() {
    const blank = questions().filter(({ chosen }) => !chosen).length;
    const flagged = questions().filter((question) => question.flagged).length;
    setText(part('confirm-text'), adaptive ? t('exam.sitting.final') : t('exam.sitting.left', { blank, flagged }));
    openConfirmation();
  }

  async function end() {
    if (ending) return;
    if (exam.millisLeft) save();
    ending = true;
    draw();
    await queue.drained();
    await deliver(`${path}/end`, {}, showRetrying);
    showResult();
  }

  let reloading = false;

  /** The server renders the same address as the review once the mock has ended. */
  function showResult() {
    if (!reloading) location.reload();
    reloading = ending = true;
  }

  /** Fetches what another device has answered, and the true time left, since a sleeping phone's clock stands still. */
  async function refresh() {
    await queue.drained();
    const savesBefore = saves;
    const { ok, body } = await call(path);
    if (ok && saves === savesBefore) accept(body);
  }

  document.addEventListener('visibilitychange', () => (document.hidden ? save() : refresh()));
  // The back/forward cache would bring back a clock that has stood still.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  part('end').addEventListener('click', confirmEnd);
  part('confirm-end').addEventListener('click', end);
  if (!adaptive) {
    part('previous').addEventListener('click', () => goTo(current - 1));
    part('next').addEventListener('click', () => goTo(current + 1));
    part('flag').addEventListener('click', toggleFlag);
  }
  draw();
  runCountdown(() => deadline, end);
}
