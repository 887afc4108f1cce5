// A sprint in progress. The server sends each question one ahead, so the next is shown before the last is judged.
import { call } from '../play/api.js';
import { part, setText } from '../play/dom.js';
import { t } from '../site/messages.js';
import { createQuestionGrid, say } from './question-grid.js';

/**
 * @typedef {import('./question-grid.js').Question & {number: number, row: number, col: number, title: string}} Position
 * @typedef {object} State
 * @property {number} id
 * @property {number} score
 * @property {number} run
 * @property {number} questions
 * @property {number | null} millisLeft null if it is untimed
 * @property {Position | null} position
 * @property {Position | null} upcoming
 */

const TICK_MILLIS = 100;
const RETRY_MILLIS = 1000;
const WARNING_SECONDS = [60, 30, 10];

/** The same symbol again within this time is a double tap, and not an answer to the next question. */
const DOUBLE_TAP_MILLIS = 300;

/**
 * @param {State} first
 * @param {number} receivedAt on the clock of performance.now()
 */
export function runSprint(first, receivedAt) {
  const path = `sprints/${first.id}`;
  const verdict = part('verdict');
  /** @type {Map<number, Position>} */
  const positions = new Map();
  let wanted = first.position?.number ?? 1;
  /** @type {Position | undefined} The question on the board, until it is answered. */
  let open;
  let deadline = Infinity;
  let warnedAt = Infinity;
  let last = { value: 0, at: 0 };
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
    if (!open || over || (value === last.value && performance.now() - last.at < DOUBLE_TAP_MILLIS)) return;
    last = { value, at: performance.now() };
    const { row, col } = open;
    open = undefined;
    wanted++;
    showWanted();
    queue = queue.then(async () => {
      const state = await deliver(`${path}/answers`, { row, col, value });
      if (!state) return;
      const seconds = Math.abs(state.millisChange) / 1000;
      if (state.correct) say(verdict, seconds ? t('sprint.rightWithBonus', { seconds }) : t('sprint.right'), 'good');
      else say(verdict, seconds ? t('sprint.wrongWithPenalty', { seconds }) : t('sprint.wrong'), 'bad');
      accept(state, performance.now());
    });
  }

  /**
   * Sends until the server answers, which is safe. Any other refusal means that the page is out of date.
   * @param {string} route
   * @param {object} data
   */
  async function deliver(route, data) {
    while (!over) {
      const { ok, status, body, retryMillis } = await call(route, data);
      if (ok) return body;
      if (status >= 400 && status < 500 && status !== 429) showResult();
      else {
        say(verdict, t('sprint.retrying'), 'bad');
        await new Promise((resolve) => setTimeout(resolve, retryMillis || RETRY_MILLIS));
      }
    }
    return null;
  }

  /** The server renders the same address as the result once the sprint is over. */
  function showResult() {
    if (!over) location.reload();
    over = true;
  }

  function tick() {
    const seconds = Math.max(0, Math.ceil((deadline - performance.now()) / 1000));
    setText(part('clock'), `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`);
    part('clock').classList.toggle('running-out', seconds <= 10);
    const warning = WARNING_SECONDS.findLast((limit) => seconds <= limit) ?? Infinity;
    if (warning < warnedAt) say(part('time-warning'), t('sprint.timeLeft', { seconds }));
    warnedAt = warning;
    if (seconds) return void setTimeout(tick, TICK_MILLIS);
    // An answer that is still on its way may earn more time.
    queue = queue.then(() => (performance.now() < deadline ? tick() : showResult()));
  }

  part('end').addEventListener('click', () => {
    queue = queue.then(() => deliver(`${path}/end`, {})).then(showResult);
  });
  accept(first, receivedAt);
  if (first.millisLeft !== null) tick();
}
