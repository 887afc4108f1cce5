// Turns the server's explanation of a question into what the stepper shows.
import { t } from '../../core/site/messages.js';
import { marked } from '../question-grid.js';

/**
 * @typedef {object} Explanation
 * @property {number} answer
 * @property {string} level
 * @property {number | null} [chosen]
 * @property {import('../learn/scenes.js').Frame} [whyNot]
 * @property {import('../learn/scenes.js').Show} show
 */

/** @param {Explanation} explanation */
export function verdictOn({ chosen, answer }) {
  if (!chosen) return t('exam.verdict.blank', { answer: marked(answer) });
  if (chosen === answer) return t('exam.verdict.right', { answer: marked(answer) });
  return t('exam.verdict.wrong', { chosen: marked(chosen), answer: marked(answer) });
}

/**
 * Why a wrong choice cannot stand is told at the last step, when everything that it rests on is on the grid.
 * @param {Explanation} explanation
 * @param {{row: number, col: number}} asked
 * @param {string} [opening] what to say before the number of steps
 * @returns {import('../learn/stepper.js').Presentation}
 */
export function presentPath({ show, whyNot, answer }, { row, col }, opening = '') {
  const last = show.steps.length - 1;
  const steps = show.steps.map((step, index) =>
    whyNot && index === last ? { ...step, frames: [...step.frames, whyNot] } : step,
  );
  return {
    show: { ...show, steps },
    asked: { row, col },
    opening: `${opening} ${t('exam.path.opening', { steps: steps.length })}`.trim(),
    closing: t('exam.answerIs', { answer: marked(answer) }),
  };
}
