// Pasted text and uploaded files. The solver page's form sends them to be read, and asks about any doubt.
import { createBoard } from '../../core/board/board.js';
import { clueLayer } from '../../core/games/clues.js';
import { part, sheetOpener } from '../../core/play/dom.js';
import { textarea, watchSquareForm } from '../workbench/square-form.js';
import { isPlayableOrder } from './address.js';

/**
 * @param {(square: import('./address.js').Square) => void} onSquare
 * @returns {() => void} opens the dialog
 */
export function watchSources(onSquare) {
  const dialog = /** @type {HTMLDialogElement} */ (part('source'));
  const showDialog = sheetOpener('source');

  function open() {
    showDialog();
    textarea.select();
  }

  /** @param {import('./address.js').Square} square */
  function take(square) {
    dialog.close();
    onSquare(square);
  }

  const read = watchSquareForm('/api/solve/reading', {
    onBusy: (busy) => part('square-form').setAttribute('aria-busy', String(busy)),
    onResult(reading, answered) {
      const order = reading.givens.length;
      const playable = isPlayableOrder(order);
      const choosing = playable && reading.squares > 1;
      part('wrong-size').hidden = playable;
      part('preview').hidden = !choosing;
      if (choosing) {
        createBoard(part('preview-board'), { order, clues: clueLayer(reading.clueView) }).draw({
          givens: reading.givens,
        });
        part('take').onclick = () => take(reading);
        part('preview').scrollIntoView({ block: 'nearest' });
        if (answered) part('take').focus();
      } else if (playable) take(reading);
    },
    onRefusal: () => (part('wrong-size').hidden = part('preview').hidden = true),
  });

  document.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text');
    if (!text || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    textarea.value = text;
    open();
    read();
  });

  return open;
}
