// Helpers for drawing a race. Players' names are only ever set as text.
import { part } from '../../core/play/dom.js';

const PLACEHOLDER = '\uFFFC';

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
 * Puts the name in a bdi element, so that a right-to-left one does not reorder the sentence.
 * @param {string} name
 * @param {(placeholder: string) => string} write gives the sentence, with the placeholder for the name
 */
export function naming(name, write) {
  const sentence = document.createElement('span');
  const isolated = () => Object.assign(document.createElement('bdi'), { textContent: name });
  const [first, ...rest] = write(PLACEHOLDER).split(PLACEHOLDER);
  sentence.append(first, ...rest.flatMap((text) => [isolated(), text]));
  return sentence;
}

/**
 * Leaves the element alone if it says this already, so that a screen reader does not repeat it.
 * @param {HTMLElement} element
 * @param {(string | HTMLElement)[]} sentences
 */
export function say(element, sentences) {
  const fresh = document.createDocumentFragment();
  fresh.append(...sentences.flatMap((sentence) => [sentence, ' ']));
  if (element.textContent !== fresh.textContent) element.replaceChildren(fresh);
}

/**
 * @param {HTMLElement} parent of a progress element
 * @param {number} filled
 * @param {number | null} holes
 */
export function setProgress(parent, filled, holes) {
  Object.assign(child(parent, 'progress'), { max: holes ?? 1, value: filled });
}
