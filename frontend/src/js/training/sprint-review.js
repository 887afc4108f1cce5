// Explains the misses of a finished sprint.
import { createStepper } from '../learn/stepper.js';
import { t } from '../site/messages.js';
import { marked, symbols } from './question-grid.js';

/** @typedef {{row: number, col: number, given: number, answer: number, explanation: import('../learn/scenes.js').Show}} Miss */

/** @param {HTMLElement} section */
export function reviewMisses(section) {
  /** @type {Miss[]} */
  const misses = JSON.parse(section.dataset.misses ?? '');

  function chosen() {
    const miss = misses[Number(section.querySelector(':checked')?.getAttribute('value'))];
    const { row, col, given, answer } = miss;
    return {
      show: miss.explanation,
      opening: t('sprint.review.opening', { row, col, given: marked(given), answer: marked(answer) }),
      openingHighlight: { cells: [{ row, col, role: 'focus' }] },
      closing: t('sprint.review.closing'),
    };
  }

  const stepper = createStepper(/** @type {HTMLElement} */ (section.querySelector('.stepper')), chosen(), symbols);
  section.addEventListener('change', () => stepper.present(chosen()));
}
