// Fills the templates of race/sentences.html. Players' names are only ever set as text.
import { part } from '../play/dom.js';

/**
 * A descendant that the template is known to have.
 * @param {ParentNode} parent
 * @param {string} selector
 */
export const child = (parent, selector) => /** @type {HTMLElement} */ (parent.querySelector(selector));

/**
 * @param {string} templateId
 * @param {string} selector
 */
export function copyOf(templateId, selector) {
  const { content } = /** @type {HTMLTemplateElement} */ (part(templateId));
  return document.importNode(child(content, selector), true);
}

/**
 * @param {string} key
 * @param {Record<string, unknown>} [values] by the name of their slot
 */
export function sentence(key, values = {}) {
  const copy = copyOf('race-sentences', `[data-key="${key}"]`);
  for (const slot of copy.querySelectorAll('[data-slot]'))
    slot.textContent = String(values[slot.getAttribute('data-slot') ?? '']);
  return copy;
}

/**
 * Leaves the element alone if it says this already, so that a screen reader does not repeat it.
 * @param {HTMLElement} element
 * @param {HTMLElement[]} sentences
 */
export function say(element, sentences) {
  if (element.textContent === sentences.map(({ textContent }) => `${textContent} `).join('')) return;
  element.replaceChildren(...sentences.flatMap(({ childNodes }) => [...childNodes, ' ']));
}

/**
 * @param {HTMLElement} parent of a progress element
 * @param {number} filled
 * @param {number | null} holes
 */
export function setProgress(parent, filled, holes) {
  Object.assign(child(parent, 'progress'), { max: holes ?? 1, value: filled });
}
