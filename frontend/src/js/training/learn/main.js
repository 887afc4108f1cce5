// The stepper of a lesson or a walk-through.
import { t } from '../../core/site/messages.js';
import { createStepper } from './stepper.js';

const root = /** @type {HTMLElement} */ (document.querySelector('.stepper'));
const stepper = createStepper(root, {
  show: JSON.parse(root.dataset.show ?? ''),
  opening: root.querySelector('[data-part="text"]')?.textContent ?? '',
  closing: root.querySelector('[data-part="slider"]') ? t('walkthrough.closing') : t('learn.lesson.closing'),
});

/** An address that ends in #step-12 opens at that step. */
function followAddress() {
  const step = Number(/^#step-(\d+)$/.exec(location.hash)?.[1]);
  if (!step) return;
  stepper.openAtStep(step);
  root.scrollIntoView();
}

// Also fires for a link to the step that the address already names, which hashchange does not.
addEventListener('popstate', followAddress);
followAddress();
