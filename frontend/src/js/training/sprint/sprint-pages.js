// The sprint's start, run and result share this script, so that it is cached before the clock starts.
import { call } from '../../core/play/api.js';
import { part } from '../../core/play/dom.js';
import { reviewMisses } from './sprint-review.js';
import { runSprint } from './sprint.js';

let starting = false;

for (const button of document.querySelectorAll('[data-start]')) {
  // It starts disabled, because a press before this script has loaded would be lost.
  button.removeAttribute('disabled');
  button.addEventListener('click', async () => {
    if (starting) return;
    starting = true;
    const { ok, body } = await call('sprints', { untimed: button.getAttribute('data-start') === 'untimed' });
    if (ok) return location.assign(`/sprint/${body.id}`);
    starting = false;
    Object.assign(part('start-error'), { hidden: false, textContent: body.detail });
  });
}

// The back/forward cache would bring back a clock that has stood still.
addEventListener('pageshow', ({ persisted }) => persisted && location.reload());

const state = document.getElementById('sprint')?.dataset.state;
if (state) runSprint(JSON.parse(state));

const misses = document.getElementById('misses');
if (misses) reviewMisses(misses);
