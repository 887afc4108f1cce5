// One untimed question after another: ask, give hints, judge, and play the path.
import { part } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';
import { createExplainer, switchBetween } from '../explainer.js';
import { createQuestionGrid, say } from '../question-grid.js';
import { createSender } from '../requests.js';
import { presentPath, verdictOn } from './path.js';
import { createViewTimer } from './view-timer.js';

/** @typedef {{id: number, grid: number[][], row: number, col: number, level: string, returning: boolean}} Dealt */

export function runPractice() {
  const address = new URLSearchParams(location.search);
  const wanted = {
    level: address.get('level'),
    kind: address.get('kind'),
    order: Number(address.get('order')) || null,
  };
  const prompt = part('prompt');
  const showOnly = switchBetween(['question', 'explanation', 'after']);
  const send = createSender((reason) => say(prompt, reason, 'bad'));
  const explain = createExplainer(part('explanation'));
  const timer = createViewTimer();
  const grid = createQuestionGrid({
    label: t('sprint.running.question'),
    onSymbol: answer,
    onCommand: (command) => command === 'hint' && hint(),
  });
  /** @type {Dealt} */
  let question;
  let stage = 0;
  let answered = 0;
  let right = 0;

  async function next() {
    const dealt = await send('questions', wanted);
    if (!dealt) return question || showOnly('after');
    const hadFocus = document.activeElement === part('next');
    question = dealt;
    stage = 0;
    const { row, col, level, returning, grid: givens } = question;
    part('title').textContent = t('level.sized', { level: t('level.name', { level }), order: givens.length });
    part('hint-text').replaceChildren();
    showOnly('question');
    grid.show(question, { row, col });
    say(prompt, returning ? t('exam.practice.askAgain', { row, col }) : t('exam.practice.ask', { row, col }));
    if (hadFocus) prompt.focus();
    timer.take();
  }

  async function hint() {
    const given = await send(`questions/${question.id}/hint`, { stage: stage + 1 });
    if (!given) return;
    // After the last hint, the button begins again with the first.
    stage = given.stage % given.stages;
    say(part('hint-text'), given.marked);
    grid.mark(given.highlight);
  }

  /** @param {number} value 0 gives up */
  async function answer(value) {
    const outcome = await send(`questions/${question.id}/answers`, { value, millis: timer.peek() });
    if (!outcome) return;
    right += Number(outcome.correct);
    part('tally').textContent = t('drill.tally', { right, answered: ++answered });
    const tone = outcome.correct ? 'good' : 'bad';
    say(prompt, verdictOn(outcome), value ? tone : undefined);
    showOnly('explanation', 'after');
    explain(presentPath(outcome, question)).openAtStep(1);
    if (outcome.correct) part('next').focus({ preventScroll: true });
  }

  part('hint').addEventListener('click', hint);
  part('give-up').addEventListener('click', () => answer(0));
  part('next').addEventListener('click', next);
  next();
}
