// Pasted text and uploaded files, which the server reads.
import { part, sheetOpener } from '../play/dom.js';

/**
 * @param {(square: import('./address.js').Square) => void} onSquare
 * @returns {() => void} opens the dialog
 */
export function watchSources(onSquare) {
  const open = sheetOpener('source');
  const dialog = /** @type {HTMLDialogElement} */ (part('source'));
  const textarea = /** @type {HTMLTextAreaElement} */ (part('square'));
  part('read').addEventListener('click', async () => {
    const response = await fetch('/api/puzzles/reading', {
      method: 'POST',
      headers: { 'Content-Type': 'application/octet-stream' },
      body: textarea.value,
    });
    dialog.close();
    onSquare(await response.json());
  });
  return open;
}
