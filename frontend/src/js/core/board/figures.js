// Draws every <div class="board-frame" data-board="JSON picture">, for pages that need no script of their own.
import { clueLayer } from '../games/clues.js';
import { createBoard } from './board.js';

for (const frame of document.querySelectorAll('[data-board]')) {
  if (!(frame instanceof HTMLElement)) continue;
  const picture = JSON.parse(frame.dataset.board ?? '');
  createBoard(frame, {
    order: picture.givens.length,
    label: frame.dataset.label,
    clues: clueLayer(picture.clues),
  }).draw(picture);
}
