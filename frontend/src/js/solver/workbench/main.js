import { part } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';
import { blankGrid, EXAMPLES } from './examples.js';
import { hideResult, showResult } from './result.js';
import { textarea, watchSquareForm } from './square-form.js';

const blankOrder = /** @type {HTMLSelectElement} */ (part('blank-order'));

const solve = watchSquareForm('/api/solve', {
  onBusy(busy) {
    part('solve').textContent = busy ? t('solver.solving') : t('solver.solve');
    part('result').setAttribute('aria-busy', String(busy));
  },
  /** @type {(result: import('./result.js').Result, answered: boolean) => void} */
  onResult(result, answered) {
    showResult(result);
    if (answered) part('verdict').focus();
  },
  onRefusal: hideResult,
});

part('square-form').addEventListener('click', ({ target }) => {
  const { example } = /** @type {HTMLElement} */ (target).dataset;
  if (!example) return;
  textarea.value = EXAMPLES[example]();
  solve();
});

// A symbol typed beside a dot takes its place, so that a blank grid keeps its shape.
textarea.addEventListener('beforeinput', ({ data, inputType }) => {
  const { selectionStart: start, selectionEnd: end, value } = textarea;
  if (inputType !== 'insertText' || !/^[\da-z]$/i.test(data ?? '') || start !== end) return;
  if (value[start] === '.') textarea.setSelectionRange(start, start + 1);
  else if (value[start - 1] === '.' && !/\w/.test(value[start - 2] ?? '')) textarea.setSelectionRange(start - 1, start);
});

blankOrder.addEventListener('change', () => {
  if (!blankOrder.value) return;
  textarea.value = blankGrid(Number(blankOrder.value));
  textarea.setSelectionRange(0, 0);
});
