import '../../core/board/figures.js';
import { previewOnChange } from './preview.js';
import { followProgress } from './progress.js';
import { showSamples } from './samples.js';
import { adviseOn } from './section.js';
import { limitSize } from './upload.js';

const sections = [...document.querySelectorAll('.pack-section')];
if (sections.length > 0) {
  const onAdvice = showSamples(sections);
  for (const section of sections) adviseOn(section, onAdvice);
}

const job = document.querySelector('[data-progress]');
if (job instanceof HTMLElement) followProgress(job);

const printing = document.querySelector('.print-form');
if (printing instanceof HTMLFormElement) previewOnChange(printing);

const upload = document.querySelector('[data-max-megabytes]');
if (upload instanceof HTMLInputElement) limitSize(upload);

document.addEventListener('submit', (event) => {
  const confirmable = event.submitter?.closest('[data-confirm]');
  if (confirmable instanceof HTMLElement && !confirm(confirmable.dataset.confirm)) event.preventDefault();
});
