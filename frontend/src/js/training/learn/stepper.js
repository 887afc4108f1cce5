// Steps through a lesson's example, a whole solve or the explanation of a miss, a frame at a time.
import { askedMarks } from '../../core/board/asked.js';
import { createBoard } from '../../core/board/board.js';
import { clueLayer } from '../../core/games/clues.js';
import { shown } from '../../core/play/sentences.js';
import { t } from '../../core/site/messages.js';
import { pictureAfter, scenesOf } from './scenes.js';

/**
 * @typedef {object} Presentation
 * @property {import('./scenes.js').Show} show
 * @property {string} opening the sentence before the first frame, with symbols in braces
 * @property {string} closing the sentence after the last
 * @property {{row: number, col: number}} [asked] the cell that a question asks for, which keeps its mark in every frame
 * @property {import('../../core/board/symbols.js').SymbolSet} [symbols]
 */

/**
 * Drives the template learn/stepper.
 * @param {HTMLElement} root
 * @param {Presentation} first
 */
export function createStepper(root, first) {
  /** @param {string} name */
  const part = (name) => /** @type {HTMLElement} */ (root.querySelector(`[data-part="${name}"]`));
  const frameElement = /** @type {HTMLElement} */ (root.querySelector('.board-frame'));
  const label = part('title').textContent ?? '';
  /** @type {HTMLInputElement | null} Only a whole solve has one. */
  const slider = root.querySelector('[data-part="slider"]');
  let presentation = first;
  /** @type {import('./scenes.js').Scene[]} */
  let scenes;
  /** @type {import('../../core/board/board.js').Board} */
  let board;
  let current = 0;

  const nextKeyScene = () => scenes.findIndex((scene, index) => scene.key && index > current);

  /** @param {Presentation} next */
  function present(next) {
    presentation = next;
    scenes = scenesOf(next.show);
    board = createBoard(frameElement, { order: next.show.givens.length, label, clues: clueLayer(next.show.clues) });
    if (slider) slider.max = String(scenes.length - 1);
    goTo(0);
  }

  /** @param {number} wanted */
  function goTo(wanted) {
    const { show, opening, closing, asked, symbols = 'numbers' } = presentation;
    const last = scenes.length - 1;
    current = Math.max(0, Math.min(last, wanted));
    const { done, frame } = scenes[current];
    const marks = askedMarks(asked, show.givens.length);
    board.draw({ ...pictureAfter(show, done), symbols, marks, highlight: frame?.highlight });
    part('title').replaceChildren(frame ? titleOf(show.steps[done]) : label);
    part('text').replaceChildren(...shown(frame?.marked ?? (current === 0 ? opening : closing), symbols));
    const count = slider
      ? t('stepper.step', { step: done + 1, steps: show.steps.length })
      : t('stepper.frame', { frame: current, frames: last - 1 });
    part('count').textContent = frame ? count : '';
    // Not `disabled`, which would drop the keyboard's focus at either end.
    part('back').ariaDisabled = String(current === 0);
    part('next').ariaDisabled = String(current === last);
    if (slider) {
      slider.value = String(current);
      slider.ariaValueText = frame ? count : current === 0 ? t('stepper.start') : t('stepper.solved');
      part('skip').ariaDisabled = String(nextKeyScene() < 0);
    }
  }

  /** @param {number} step from 1 */
  function openAtStep(step) {
    goTo(scenes.findIndex((scene) => scene.frame && scene.done === step - 1));
    part('next').focus({ preventScroll: true });
  }

  present(first);
  part('back').addEventListener('click', () => goTo(current - 1));
  part('next').addEventListener('click', () => goTo(current + 1));
  if (slider) {
    slider.addEventListener('input', () => goTo(slider.valueAsNumber));
    part('skip').hidden = nextKeyScene() < 0;
    part('skip').addEventListener('click', () => goTo(Math.max(current, nextKeyScene())));
  }
  addEventListener('keydown', (event) => {
    if (event.target instanceof HTMLInputElement || root.closest('[hidden]')) return;
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (event.key === 'ArrowRight') goTo(current + 1);
    if (event.key === 'ArrowLeft') goTo(current - 1);
  });

  return { present, openAtStep };
}

/** @param {import('./scenes.js').Step} step */
function titleOf({ title, lesson }) {
  return lesson && lesson !== location.pathname
    ? Object.assign(document.createElement('a'), { href: lesson, textContent: title })
    : title;
}
