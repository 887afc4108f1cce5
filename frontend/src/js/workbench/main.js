import { part } from '../play/dom.js';
import { blankGrid, EXAMPLES, gridText } from './examples.js';
import { onTurn, showPager } from './pager.js';
import { hideResult, showResult } from './result.js';

const form = /** @type {HTMLFormElement} */ (part('square-form'));
const textarea = /** @type {HTMLTextAreaElement} */ (part('square'));
const filePicker = /** @type {HTMLInputElement} */ (part('file'));
const blankOrder = /** @type {HTMLSelectElement} */ (part('blank-order'));
const megabytes = Number(form.dataset.megabytes);

/**
 * The visitor's answers to the reader's questions, and which of the file's squares to solve.
 * @typedef {{zero?: string, layout?: string, square?: string}} Choices
 * @typedef {{detail: string, zero?: string[], layout?: string[], number?: number, squares?: number}} Problem
 */

/** What was sent last, to send again with another choice. */
let sent = new Blob();
/** @type {Choices} */
let chosen = {};
let request = new AbortController();

/**
 * A file goes as it is, so that the server sees its encoding.
 * @param {Blob} square
 * @param {Choices} choices
 */
async function solve(square, choices = {}) {
  sent = square;
  chosen = choices;
  request.abort();
  request = new AbortController();
  const { signal } = request;
  setBusy(true);
  const { result, problem } = await ask(square, choices, signal);
  if (signal.aborted) return;
  setBusy(false);
  // The button that was pressed is about to be hidden.
  const answered = part('trouble').contains(document.activeElement);
  showTrouble(problem);
  // A refusal that names no place, such as a rate limit, must not strand the visitor in the middle of a file.
  if (result || problem?.squares || !choices.square) showPager(result ?? problem ?? {});
  if (!result) {
    if (answered) part('mistake').focus();
    return hideResult();
  }
  if (square instanceof File) {
    textarea.value = gridText(result.givens.map((row) => row.map((value) => result.symbols[value - 1] ?? '.')));
  }
  showResult(result);
  if (answered) part('verdict').focus();
}

/**
 * @param {Blob} square
 * @param {Choices} choices
 * @param {AbortSignal} signal
 * @returns {Promise<{result?: import('./result.js').Result, problem?: Problem}>}
 */
async function ask(square, choices, signal) {
  if (square.size > megabytes * 2 ** 20) {
    return { problem: { detail: `This is larger than the limit of ${megabytes} MB.` } };
  }
  try {
    const headers = { 'Content-Type': 'application/octet-stream' };
    const query = new URLSearchParams(Object.entries(choices));
    const response = await fetch(`/api/solve?${query}`, { method: 'POST', headers, body: square, signal });
    return { [response.ok ? 'result' : 'problem']: await response.json() };
  } catch {
    return { problem: { detail: 'The solver could not be reached. Check your connection and try again.' } };
  }
}

/** @param {boolean} busy */
function setBusy(busy) {
  part('solve').textContent = busy ? 'Solving…' : 'Solve';
  part('result').setAttribute('aria-busy', String(busy));
}

/** @param {Problem} [problem] */
function showTrouble(problem) {
  const source = sent instanceof File ? `${sent.name}: ` : '';
  part('trouble').hidden = !problem;
  part('mistake').textContent = problem ? source + problem.detail : '';
  part('zero-choice').hidden = !problem?.zero;
  part('layout-choice').hidden = !problem?.layout;
  for (const button of part('layout-choice').querySelectorAll('button')) {
    button.hidden = !problem?.layout?.includes(button.dataset.layout ?? '');
  }
}

const solveText = () => solve(new Blob([textarea.value]));

form.addEventListener('submit', (event) => {
  event.preventDefault();
  solveText();
});

form.addEventListener('click', ({ target }) => {
  const { example, zero, layout } = /** @type {HTMLElement} */ (target).dataset;
  if (zero) solve(sent, { ...chosen, zero });
  if (layout) solve(sent, { ...chosen, layout });
  if (example) {
    textarea.value = EXAMPLES[example]();
    solveText();
  }
});

onTurn((number) => solve(sent, { ...chosen, square: String(number) }));

textarea.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});

// A symbol typed beside a dot takes its place, so that a blank grid keeps its shape.
textarea.addEventListener('beforeinput', ({ data, inputType }) => {
  const { selectionStart: start, selectionEnd: end, value } = textarea;
  if (inputType !== 'insertText' || !/^[\da-z]$/i.test(data ?? '') || start !== end) return;
  if (value[start] === '.') textarea.setSelectionRange(start, start + 1);
  else if (value[start - 1] === '.' && !/\w/.test(value[start - 2] ?? '')) textarea.setSelectionRange(start - 1, start);
});

form.addEventListener('dragover', (event) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
});

form.addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  solve(file);
});

part('upload').addEventListener('click', () => filePicker.click());

filePicker.addEventListener('change', () => {
  const file = filePicker.files?.[0];
  if (file) solve(file);
  // Or the same file, once mended, could not be chosen again.
  filePicker.value = '';
});

blankOrder.addEventListener('change', () => {
  if (!blankOrder.value) return;
  textarea.value = blankGrid(Number(blankOrder.value));
  textarea.setSelectionRange(0, 0);
});
