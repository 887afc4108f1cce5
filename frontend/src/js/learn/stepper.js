// Steps through a lesson's example or a whole solve, a frame at a time.
import { createBoard } from '../board/board.js';
import { pictureAfter, scenesOf } from './scenes.js';

const root = /** @type {HTMLElement} */ (document.querySelector('.stepper'));
/** @param {string} name */
const part = (name) => /** @type {HTMLElement} */ (root.querySelector(`[data-part="${name}"]`));

/** @type {import('./scenes.js').Show} */
const show = JSON.parse(root.dataset.show ?? '');
const scenes = scenesOf(show);
const last = scenes.length - 1;
const opening = { title: part('title').textContent ?? '', text: part('text').textContent ?? '' };
/** @type {HTMLInputElement | null} Only a whole solve has one. */
const slider = root.querySelector('[data-part="slider"]');
const closing = slider
  ? 'Solved: every symbol once in each row and column.'
  : 'That is the move. Go back to see it again, or try one yourself below.';
const board = createBoard(/** @type {HTMLElement} */ (root.querySelector('.board-frame')), {
  order: show.givens.length,
  label: opening.title,
});
let current = 0;

const nextKeyScene = () => scenes.findIndex((scene, index) => scene.key && index > current);

/** @param {number} wanted */
function goTo(wanted) {
  current = Math.max(0, Math.min(last, wanted));
  const { done, frame } = scenes[current];
  board.draw({ ...pictureAfter(show, done), highlight: frame?.highlight });
  part('title').replaceChildren(frame ? titleOf(show.steps[done]) : opening.title);
  part('text').textContent = frame?.text ?? (current === 0 ? opening.text : closing);
  const count = slider ? `Step ${done + 1} of ${show.steps.length}` : `${current} of ${last - 1}`;
  part('count').textContent = frame ? count : '';
  // Not `disabled`, which would drop the keyboard's focus at either end.
  part('back').ariaDisabled = String(current === 0);
  part('next').ariaDisabled = String(current === last);
  if (slider) {
    slider.value = String(current);
    slider.ariaValueText = frame ? count : current === 0 ? 'Start' : 'Solved';
    part('skip').ariaDisabled = String(nextKeyScene() < 0);
  }
}

/** @param {import('./scenes.js').Step} step */
function titleOf({ title, lesson }) {
  return lesson && lesson !== location.pathname
    ? Object.assign(document.createElement('a'), { href: lesson, textContent: title })
    : title;
}

part('back').addEventListener('click', () => goTo(current - 1));
part('next').addEventListener('click', () => goTo(current + 1));
if (slider) {
  slider.max = String(last);
  slider.addEventListener('input', () => goTo(slider.valueAsNumber));
  part('skip').hidden = nextKeyScene() < 0;
  part('skip').addEventListener('click', () => goTo(Math.max(current, nextKeyScene())));
}
addEventListener('keydown', (event) => {
  if (event.target === slider || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (event.key === 'ArrowRight') goTo(current + 1);
  if (event.key === 'ArrowLeft') goTo(current - 1);
});

/** An address that ends in #step-12 opens at that step. */
function followAddress() {
  const step = Number(/^#step-(\d+)$/.exec(location.hash)?.[1]);
  if (!step) return;
  goTo(scenes.findIndex((scene) => scene.frame && scene.done === step - 1));
  root.scrollIntoView();
  part('next').focus({ preventScroll: true });
}

// Also fires for a link to the step that the address already names, which hashchange does not.
addEventListener('popstate', followAddress);
goTo(0);
followAddress();
