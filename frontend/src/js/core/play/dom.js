/**
 * An element that the page's template is known to have.
 * @param {string} id
 */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Makes a click outside a dialog close it, which `closedby` does not do in WebKit.
 * @param {string} id
 * @returns {() => void} opens it
 */
export function sheetOpener(id) {
  const sheet = /** @type {HTMLDialogElement} */ (part(id));
  sheet.addEventListener('click', ({ target, clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = sheet.getBoundingClientRect();
    if (target === sheet && (x < left || x > right || y < top || y > bottom)) sheet.close();
  });
  return () => sheet.showModal();
}

/**
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Adds one of the stylesheets that the play page does not need at first. It resolves once that has loaded.
 * @param {string} name
 */
export function loadStylesheet(name) {
  const { href } = new URL(`../../../css/core/${name}.css`, import.meta.url);
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload, onerror })),
  );
}
