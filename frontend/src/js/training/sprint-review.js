// Explains the misses of a finished sprint.
import { createStepper } from '../learn/stepper.js';
import { symbols } from './question-grid.js';
import { SPRINT } from './sentences.js';

/** @typedef {{row: number, col: number, given: number, answer: number, explanation: import('../learn/scenes.js').Show}} Miss */

/** @param {HTMLElement} section */
export function reviewMisses(section) {
  /** @type {Miss[]} */
  const misses = JSON.parse(section.dataset.misses ?? '');

  function chosen() {
    const miss = misses[Number(section.querySelector(':checked')?.getAttribute('value'))];
    return {
      show: miss.explanation,
      opening: SPRINT.missed(miss),
      openingHighlight: { cells: [{ row: miss.row, col: miss.col, role: 'focus' }] },
      closing: SPRINT.closing,
    };
  }

  const stepper = createStepper(/** @type {HTMLElement} */ (section.querySelector('.stepper')), chosen(), symbols);
  section.addEventListener('change', () => stepper.present(chosen()));
}
