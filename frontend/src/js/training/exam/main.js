// Starts whichever of the candidates' pages this is.
import { showLesson } from './lesson.js';
import { runOwnQuestion } from './own-question.js';
import { runPractice } from './practice.js';
import { showReview } from './review.js';
import { runSitting } from './sitting.js';

const PAGES = {
  'exam-lesson': showLesson,
  'exam-practice': runPractice,
  'exam-sitting': runSitting,
  'exam-review': showReview,
  'exam-own': runOwnQuestion,
};

for (const [id, start] of Object.entries(PAGES)) {
  const root = document.getElementById(id);
  if (root) start(root);
}

document.getElementById('print')?.addEventListener('click', () => print());
