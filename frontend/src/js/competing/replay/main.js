import { createBoard } from '../../core/board/board.js';
import { tintingOf } from '../../core/board/tints.js';
import { clueLayer } from '../../core/games/clues.js';
import { formatTime } from '../../core/play/clock.js';
import { part } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';
import { boardAfter, describe, stepsOf, waitAfter } from './timeline.js';

const caption = part('caption');
const toggle = part('toggle');
const position = /** @type {HTMLInputElement} */ (part('position'));
const speed = /** @type {HTMLSelectElement} */ (part('speed'));

/** @param {{givens: number[][], clueView?: import('../../core/games/clues.js').ClueView, batches: import('./timeline.js').Batch[]}} replay */
function present({ givens, clueView, batches }) {
  const steps = stepsOf(batches);
  const board = createBoard(part('board'), {
    order: givens.length,
    label: t('replay.title'),
    clues: clueLayer(clueView),
  });
  let shown = 0;
  let timer = 0;

  /** @param {number} count */
  function show(count) {
    shown = Math.max(0, Math.min(count, steps.length));
    const last = steps[shown - 1];
    const cells = last ? [{ row: last.row, col: last.col, role: 'target' }] : [];
    const { entries, notes, tints } = boardAfter(givens.length, steps, shown);
    board.draw({
      givens,
      entries,
      notes,
      highlight: { cells },
      tinting: (cell, own) => tintingOf(tints[cell], own, 'numbers'),
    });
    position.valueAsNumber = shown;
    caption.textContent = last
      ? t('replay.caption', { move: String(shown), moves: String(steps.length), description: describe(last) })
      : t('replay.atStart');
    part('clock').textContent = formatTime(last?.millis ?? 0);
  }

  /** @param {boolean} playing */
  function setPlaying(playing) {
    clearTimeout(timer);
    timer = playing ? setTimeout(advance, waitAfter(steps, shown, Number(speed.value))) : 0;
    toggle.textContent = playing
      ? t('replay.pause')
      : shown === steps.length
        ? t('replay.playAgain')
        : t('replay.play');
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
  part('back').addEventListener('click', () => seek(shown - 1));
  part('forward').addEventListener('click', () => seek(shown + 1));
  position.addEventListener('input', () => seek(position.valueAsNumber));
  speed.addEventListener('change', () => setPlaying(Boolean(timer)));
  position.max = String(steps.length);
  part('controls').removeAttribute('disabled');
  seek(0);
}

const response = await fetch(`/api/attempts/${part('replay').dataset.attempt}/replay`).catch(() => null);
const answer = await response?.json().catch(() => null);
if (response?.ok && answer) present(answer);
else caption.textContent = answer?.detail ?? t('replay.notLoaded');
