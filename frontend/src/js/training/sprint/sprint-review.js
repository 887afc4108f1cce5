// Explains the misses of a finished sprint.
import { t } from '../../core/site/messages.js';
import { createExplainer } from '../explainer.js';
import { marked } from '../question-grid.js';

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
      asked: { row, col },
      closing: t('sprint.review.closing'),
    };
  }

  const explain = createExplainer(section);
  explain(chosen());
  section.addEventListener('change', () => explain(chosen()));
}
