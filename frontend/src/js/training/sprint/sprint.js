// A sprint in progress. The server sends each question one ahead, so the next is shown before the last is judged.
import { part, setText } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';
import { createQuestionGrid, say } from '../question-grid.js';
import { deliver } from '../requests.js';
import { createDoubleTapGuard, pageReceivedAt, runCountdown } from '../timed-run.js';

/**
 * @typedef {import('../question-grid.js').Question & {number: number, row: number, col: number, title: string}} Position
 * @typedef {object} State
 * @property {number} id
 * @property {number} score
 * @property {number} run
 * @property {number} questions
 * @property {number | null} millisLeft null if it is untimed
 * @property {Position | null} position
 * @property {Position | null} upcoming
 */

/** @param {State} first */
export function runSprint(first) {
  const path = `sprints/${first.id}`;
  const verdict = part('verdict');
  /** @type {Map<number, Position>} */
  const positions = new Map();
  let wanted = first.position?.number ?? 1;
  /** @type {Position | undefined} The question on the board, until it is answered. */
  let open;
  let deadline = Infinity;
  const isDoubleTap = createDoubleTapGuard();
  let over = false;
  /** Requests go one at a time, in order. */
  let queue = Promise.resolve();

  const grid = createQuestionGrid({ label: t('sprint.running.question'), onSymbol: answer });

  /**
   * @param {State} state
   * @param {number} at
   */
  function accept(state, at) {
    setText(part('score'), String(state.score));
    setText(part('run'), String(state.run));
    if (!state.position) return showResult();
    if (state.millisLeft !== null) deadline = at + state.millisLeft;
    for (const position of [state.position, state.upcoming]) if (position) positions.set(position.number, position);
    showWanted();
  }

  function showWanted() {
    if (open) return;
    open = positions.get(wanted);
    part('board').classList.toggle('waiting', !open);
    if (!open) return;
    const { number, row, col, title } = open;
    grid.show(open, { row, col });
    say(part('prompt'), t('sprint.ask', { technique: title, row, col }));
    if (first.millisLeft === null)
      setText(part('progress'), t('sprint.progress', { number, questions: first.questions }));
  }

  /** @param {number} value */
  function answer(value) {
    if (!open || over || isDoubleTap(value)) return;
    const { row, col } = open;
    open = undefined;
    wanted++;
    showWanted();
    queue = queue.then(async () => {
      const state = await send(`${path}/answers`, { row, col, value });
      if (!state) return;
      const seconds = Math.abs(state.millisChange) / 1000;
      if (state.correct) say(verdict, seconds ? t('sprint.rightWithBonus', { seconds }) : t('sprint.right'), 'good');
      else say(verdict, seconds ? t('sprint.wrongWithPenalty', { seconds }) : t('sprint.wrong'), 'bad');
      accept(state, performance.now());
    });
  }

  /**
   * A refusal means that the page is out of date.
   * @param {string} route
   * @param {object} data
   */
  async function send(route, data) {
    if (over) return null;
    const { ok, body } = await deliver(route, data, () => say(verdict, t('sprint.retrying'), 'bad'));
    if (!ok) showResult();
    return ok ? body : null;
  }

  /** The server renders the same address as the result once the sprint is over. */
  function showResult() {
    if (!over) location.reload();
    over = true;
  }

  function countDown() {
    runCountdown(
      () => deadline,
      // An answer that is still on its way may earn more time.
      () => (queue = queue.then(() => (performance.now() < deadline ? countDown() : showResult()))),
    );
  }

  part('end').addEventListener('click', () => {
    queue = queue.then(() => send(`${path}/end`, {})).then(showResult);
  });
  accept(first, pageReceivedAt());
  if (first.millisLeft !== null) countDown();
}
