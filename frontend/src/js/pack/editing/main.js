import '../../core/board/figures.js';
import { followProgress } from './progress.js';
import { adviseOn } from './section.js';
import { limitSize } from './upload.js';

for (const section of document.querySelectorAll('.pack-section')) adviseOn(section);

const job = document.querySelector('[data-progress]');
if (job instanceof HTMLElement) followProgress(job);

const upload = document.querySelector('[data-max-megabytes]');
if (upload instanceof HTMLInputElement) limitSize(upload);

document.addEventListener('submit', (event) => {
  const confirmable = event.submitter?.closest('[data-confirm]');
  if (confirmable instanceof HTMLElement && !confirm(confirmable.dataset.confirm)) event.preventDefault();
});
