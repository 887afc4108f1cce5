// A lesson's worked example.
import { t } from '../../core/site/messages.js';
import { createExplainer } from '../explainer.js';

/** @param {HTMLElement} root */
export function showLesson(root) {
  const { row, col, leadIn, show } = JSON.parse(root.dataset.example ?? '');
  show.steps[0].frames.unshift(...leadIn);
  createExplainer(root)({
    show,
    asked: { row, col },
    opening: t('exam.lesson.opening'),
    closing: t('exam.lesson.closing'),
  });
}
