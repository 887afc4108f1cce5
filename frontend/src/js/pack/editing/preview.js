/**
 * Saves the print form whenever it changes, and shows the preview that the server answers with.
 * @param {HTMLFormElement} form
 */
export function previewOnChange(form) {
  const preview = /** @type {HTMLElement} */ (document.getElementById('preview'));
  let asking = false;
  let stale = false;

  async function refresh() {
    stale = true;
    if (asking) return;
    asking = true;
    preview.ariaBusy = 'true';
    while (stale) {
      stale = false;
      const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
      const html = await fetch(form.action, { method: 'POST', body })
        .then((response) => response.text())
        .catch(() => '');
      const fresh = new DOMParser().parseFromString(html, 'text/html').getElementById('preview');
      if (fresh) preview.replaceChildren(...fresh.children);
      else preview.textContent = 'Your change was not saved. Press “Save and preview” to try again.';
    }
    preview.ariaBusy = 'false';
    asking = false;
  }

  form.addEventListener('change', (event) => {
    const { name, value } = /** @type {HTMLInputElement} */ (event.target);
    const paper = /** @type {RadioNodeList} */ (form.elements.namedItem('paper'));
    // A book is trimmed to size, whereas the other layouts come out of an office printer.
    if (name === 'layout' && (value === 'book') === ['a4', 'letter'].includes(paper.value)) {
      paper.value = value === 'book' ? '6x9' : 'a4';
    }
    if (form.reportValidity()) refresh();
  });
}
