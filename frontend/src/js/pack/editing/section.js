/** @typedef {{svg: string, least: number, most: number}} Curve */

/**
 * As a section of the form is edited, says if it cannot be made, and shows the curve of an open one to pick a point on.
 * @param {Element} section
 */
export function adviseOn(section) {
  const part = (/** @type {string} */ selector) => /** @type {HTMLInputElement} */ (section.querySelector(selector));
  const ratio = part('[name=ratio]');
  const plot = part('.curve');
  const refusal = part('.refusal');
  let asking = false;
  let answered = '';

  function question() {
    const fields = /** @type {NodeListOf<HTMLInputElement>} */ (section.querySelectorAll('input, select'));
    return String(new URLSearchParams([...fields].map((field) => [field.name, field.value])));
  }

  /** One request at a time, always for the latest values. */
  async function refresh() {
    part('output').value = Number(ratio.value).toFixed(2);
    if (asking) return;
    asking = true;
    try {
      while (answered !== question()) {
        answered = question();
        const response = await fetch(`/api/admin/advice?${answered}`);
        show(await response.json());
      }
    } catch {
      // The advice is optional: the server checks the form again when it is sent.
      answered = '';
    } finally {
      asking = false;
    }
  }

  /** @param {{refusal: string | null, curve: Curve | null, depth: string | null}} advice */
  function show(advice) {
    refusal.hidden = !advice.refusal;
    refusal.textContent = advice.refusal;
    part('.depth-help').textContent = advice.depth;
    plot.innerHTML = advice.curve?.svg ?? '';
    if (advice.curve) Object.assign(ratio, { min: advice.curve.least.toFixed(2), max: advice.curve.most.toFixed(2) });
  }

  plot.addEventListener('click', (event) => {
    const line = plot.querySelector('polyline')?.getBoundingClientRect();
    if (!line) return;
    const share = (event.clientX - line.left) / line.width;
    ratio.value = String(Number(ratio.min) + share * (Number(ratio.max) - Number(ratio.min)));
    part('[name=aim]').value = 'ratio';
    refresh();
  });
  section.addEventListener('input', refresh);
  refresh();
}
