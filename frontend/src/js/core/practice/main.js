// Keeps the practice form on choices that exist. Without it the server says what cannot be made.
import { part } from '../play/dom.js';
import { t } from '../site/messages.js';

const LEVELS = ['easy', 'medium', 'hard', 'expert'];

/** @type {Record<string, string[]>} */
const LEVEL_HELP = {
  logic: [t('practice.logic.easy'), t('practice.logic.medium'), t('practice.logic.hard'), t('practice.logic.expert')],
  open: [t('practice.open.easy'), t('practice.open.medium'), t('practice.open.hard'), t('practice.open.expert')],
};

const form = /** @type {HTMLFormElement} */ (document.querySelector('form[data-menu]'));
/** @type {Record<string, number[] | undefined>} The sizes on offer, by "kind difficulty technique symmetric". */
const menu = JSON.parse(form.dataset.menu ?? '');

/** @param {string} name */
const radios = (name) => /** @type {RadioNodeList} */ (form.elements.namedItem(name));
const technique = /** @type {HTMLSelectElement} */ (part('technique'));
const symmetric = /** @type {HTMLInputElement} */ (form.elements.namedItem('symmetric'));

/** A game with clues is always a logic puzzle, and stands in the menu under its own name. */
const chosenKind = () => (radios('rules').value === 'latin' ? radios('kind').value : radios('rules').value);

/** @param {string} level */
function sizesAt(level) {
  const kind = chosenKind();
  return (
    menu[kind !== 'logic' ? `${kind} ${level}  false` : `logic ${level} ${technique.value} ${symmetric.checked}`] ?? []
  );
}

/**
 * Keeps the value of the control that was just changed, and adjusts the controls that conflict with it.
 * @param {EventTarget | null} changed
 */
function resolveConflictsWith(changed) {
  const difficulty = radios('difficulty');
  if (sizesAt(difficulty.value).length) return;
  if (changed === technique && !LEVELS.some((level) => sizesAt(level).length)) symmetric.checked = false;
  const level = LEVELS.find((other) => sizesAt(other).length);
  if (changed === technique && level) difficulty.value = level;
  else technique.value = '';
}

/** @param {EventTarget | null} changed */
function update(changed) {
  const plain = radios('rules').value === 'latin';
  const kinds = /** @type {HTMLFieldSetElement} */ (part('kinds'));
  kinds.hidden = kinds.disabled = !plain;
  part('logic-options').hidden = technique.disabled = symmetric.disabled = chosenKind() !== 'logic';
  resolveConflictsWith(changed);

  const level = radios('difficulty').value;
  const sizes = sizesAt(level);
  const ofThisKind = menu[`${chosenKind()} easy  false`] ?? [];
  const order = radios('order');
  const wanted = Number((changed instanceof HTMLElement && changed.dataset.usualOrder) || order.value);
  const size = sizes.reduce((best, other) => (Math.abs(other - wanted) < Math.abs(best - wanted) ? other : best));
  for (const radio of /** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll('[name="order"]'))) {
    radio.disabled = !sizes.includes(Number(radio.value));
    /** @type {HTMLElement} */ (radio.parentElement).hidden = !ofThisKind.includes(Number(radio.value));
  }
  order.value = String(size);
  part('difficulty-help').textContent = LEVEL_HELP[plain ? radios('kind').value : 'logic'][LEVELS.indexOf(level)];
  part('size-help').textContent = t('practice.size.chosen', {
    size,
    note: noteAboutSize(size, sizes.length < ofThisKind.length),
  });
}

/**
 * @param {number} size
 * @param {boolean} someMissing
 */
function noteAboutSize(size, someMissing) {
  if (size > 12) return 'large';
  return someMissing ? 'someMissing' : 'none';
}

form.addEventListener('change', (event) => {
  form.querySelector('.notice')?.remove();
  update(event.target);
});
// Also on going back, when the browser has restored the earlier choices.
addEventListener('pageshow', () => update(technique));
update(technique);
