import { createBoard } from '../board/board.js';
import { formatTime } from '../play/clock.js';
import { boardAfter, describe, stepsOf, waitAfter } from './timeline.js';

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const caption = byId('caption');
const toggle = byId('toggle');
const position = /** @type {HTMLInputElement} */ (byId('position'));
const speed = /** @type {HTMLSelectElement} */ (byId('speed'));

/** @param {{givens: number[][], batches: import('./timeline.js').Batch[]}} replay */
function present({ givens, batches }) {
  const steps = stepsOf(batches);
  const board = createBoard(byId('board'), { order: givens.length, label: 'Replay' });
  let shown = 0;
  let timer = 0;

  /** @param {number} count */
  function show(count) {
    shown = Math.max(0, Math.min(count, steps.length));
    const last = steps[shown - 1];
    const cells = last ? [{ row: last.row, col: last.col, role: 'target' }] : [];
    board.draw({ givens, ...boardAfter(givens.length, steps, shown), highlight: { cells } });
    position.valueAsNumber = shown;
    caption.textContent = last ? `Move ${shown} of ${steps.length}: ${describe(last)}` : 'The board at the start';
    byId('clock').textContent = formatTime(last?.millis ?? 0);
  }

  /** @param {boolean} playing */
  function setPlaying(playing) {
    clearTimeout(timer);
    timer = playing ? setTimeout(advance, waitAfter(steps, shown, Number(speed.value))) : 0;
    toggle.textContent = playing ? 'Pause' : shown === steps.length ? 'Play again' : 'Play';
    // A screen reader could not keep up with every move.
    caption.setAttribute('aria-live', playing ? 'off' : 'polite');
  }

  function advance() {
    show(shown + 1);
    setPlaying(shown < steps.length);
  }

  /** @param {number} count */
  function seek(count) {
    show(count);
    setPlaying(false);
  }

  toggle.addEventListener('click', () => {
    if (shown === steps.length) show(0);
    setPlaying(!timer);
  });
  byId('back').addEventListener('click', () => seek(shown - 1));
  byId('forward').addEventListener('click', () => seek(shown + 1));
  position.addEventListener('input', () => seek(position.valueAsNumber));
  speed.addEventListener('change', () => setPlaying(Boolean(timer)));
  position.max = String(steps.length);
  byId('controls').removeAttribute('disabled');
  seek(0);
}

const response = await fetch(`/api/attempts/${byId('replay').dataset.attempt}/replay`).catch(() => null);
const answer = await response?.json().catch(() => null);
if (response?.ok && answer) present(answer);
else caption.textContent = answer?.detail ?? 'The moves could not be loaded. Check your connection and reload.';
