/** Steps through the squares of a file that holds several. */
import { part } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';

const pager = part('pager');
const field = /** @type {HTMLInputElement} */ (part('number'));

/** @param {{number?: number, squares?: number}} place */
export function showPager({ number = 1, squares = 1 }) {
  pager.hidden = squares === 1;
  field.max = String(squares);
  field.value = String(number);
  part('count').textContent = t('solver.pager.total', { squares });
}

/** @param {(number: number) => void} turnTo */
export function onTurn(turnTo) {
  // The steps wrap around, so that neither button is ever disabled while it has the focus.
  pager.addEventListener('click', ({ target }) => {
    const step = Number(/** @type {HTMLElement} */ (target).dataset.step);
    if (!step) return;
    const squares = Number(field.max);
    const from = field.checkValidity() ? field.valueAsNumber : 1;
    field.valueAsNumber = ((from - 1 + step + squares) % squares) + 1;
    turnTo(field.valueAsNumber);
  });
  field.addEventListener('change', () => {
    if (field.reportValidity()) turnTo(field.valueAsNumber);
  });
  pager.addEventListener('submit', (event) => event.preventDefault());
}
