/**
 * @typedef {object} Advice
 * @property {string | null} refusal
 * @property {Record<string, string>} changes
 * @property {string | null} note
 * @property {string | null} name
 * @property {{svg: string, least: number, most: number, peak: number} | null} curve
 * @property {string | null} depth
 */

/**
 * As a section of the form is edited, moves its other fields so that it can still be made, and shows the curve of an
 * open one to pick a point on.
 * @param {Element} section
 * @param {(section: Element, query: string) => void} onAdvice is given the fields each time that they have settled
 */
export function adviseOn(section, onAdvice) {
  const part = (/** @type {string} */ selector) => /** @type {HTMLInputElement} */ (section.querySelector(selector));
  const ratio = part('[name=ratio]');
  const aim = part('[name=aim]');
  const plot = part('.curve');
  const note = part('.section-note');
  let asking = false;
  let answered = '';
  let changed = '';

  /** The count is left out, because it changes neither the advice nor the sample. */
  function question() {
    const fields = /** @type {NodeListOf<HTMLInputElement>} */ (section.querySelectorAll('select, [name=ratio]'));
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
        const advice = await (await fetch(`/api/admin/advice?${answered}&changed=${changed}`)).json();
        if (answered === question()) show(advice);
      }
    } catch {
      // The advice is optional: the server checks the form again when it is sent.
      answered = '';
    } finally {
      asking = false;
    }
  }

  /** @param {Advice} advice */
  function show({ refusal, changes, note: reason, name, curve, depth }) {
    for (const [field, value] of Object.entries(changes)) part(`[name=${field}]`).value = value;
    note.textContent = refusal ?? reason;
    note.hidden = !note.textContent;
    note.classList.toggle('bad', Boolean(refusal));
    part('.section-name').textContent = name;
    part('.depth-help').textContent = depth;
    plot.innerHTML = curve?.svg ?? '';
    if (curve) Object.assign(ratio, { min: curve.least.toFixed(2), max: curve.most.toFixed(2) });
    if (curve && aim.value !== 'ratio') ratio.value = curve.peak.toFixed(2);
    part('output').value = Number(ratio.value).toFixed(2);
    answered = question();
    if (!refusal) onAdvice(section, answered);
  }

  plot.addEventListener('click', (event) => {
    const line = plot.querySelector('polyline')?.getBoundingClientRect();
    if (!line) return;
    const share = (event.clientX - line.left) / line.width;
    ratio.value = String(Number(ratio.min) + share * (Number(ratio.max) - Number(ratio.min)));
    ratio.dispatchEvent(new Event('input', { bubbles: true }));
  });
  section.addEventListener('input', (event) => {
    const field = /** @type {HTMLInputElement} */ (event.target);
    if (field.name !== 'count') changed = field.name;
    if (field === ratio) aim.value = 'ratio';
    refresh();
  });
  refresh();
}
