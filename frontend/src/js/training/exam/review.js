// The review of a finished mock: choose a question, and see its path.
import { formatTime } from '../../core/play/clock.js';
import { part } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';
import { createExplainer } from '../explainer.js';
import { forgetChanges, storedChanges } from './answer-queue.js';
import { presentPath, verdictOn } from './path.js';

/** @typedef {import('./sitting.js').Question & import('./path.js').Explanation} Reviewed */

/** @param {HTMLElement} root */
export function showReview(root) {
  /** @type {{id: number, paceMillis: number, questions: Reviewed[]}} */
  const { id, paceMillis, questions } = JSON.parse(root.dataset.state ?? '');
  part('undelivered').hidden = !storedChanges(id).some(
    ({ number, value }) => value && value !== questions[number - 1]?.chosen,
  );
  forgetChanges(id);
  if (!questions.length) return;

  const explain = createExplainer(root);
  const choices = [...root.querySelectorAll('input')];

  function showChosen() {
    const question = questions[choices.findIndex((choice) => choice.checked)];
    const { number, level, millis, whyNot } = question;
    part('chosen-question').textContent = t('exam.review.question', {
      number,
      level: t('level.name', { level }),
      time: formatTime(millis),
      slow: millis > paceMillis,
    });
    explain(presentPath(question, question, `${verdictOn(question)} ${whyNot?.marked ?? ''}`));
  }

  const firstMiss = questions.findIndex(({ chosen, answer }) => chosen !== answer);
  choices[Math.max(0, firstMiss)].checked = true;
  showChosen();
  root.addEventListener('change', showChosen);
  // On a phone the path lies below the list. A press with the arrow keys, whose detail is 0, leaves the list in view.
  for (const label of root.querySelectorAll('label'))
    label.addEventListener('click', ({ detail }) => detail && part('chosen-question').scrollIntoView());
}
