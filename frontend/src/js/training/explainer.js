// Shows the reasoning behind one question after another, in the stepper that a page of training holds.
import { createStepper } from './learn/stepper.js';
import { part } from '../core/play/dom.js';
import { symbols } from './question-grid.js';

/**
 * @param {HTMLElement} holder an element that contains the template learn/stepper
 * @returns {(presentation: import('./learn/stepper.js').Presentation) => ReturnType<typeof createStepper>}
 */
export function createExplainer(holder) {
  /** @type {ReturnType<typeof createStepper> | undefined} */
  let stepper;
  return (presentation) => {
    const inSymbols = { symbols, ...presentation };
    if (stepper) stepper.present(inSymbols);
    else stepper = createStepper(/** @type {HTMLElement} */ (holder.querySelector('.stepper')), inSymbols);
    return stepper;
  };
}

/**
 * @param {string[]} all the ids of the parts of a page that come and go
 * @returns {(...ids: string[]) => void} shows those parts, and hides the others
 */
export const switchBetween =
  (all) =>
  (...ids) =>
    all.forEach((id) => (part(id).hidden = !ids.includes(id)));
