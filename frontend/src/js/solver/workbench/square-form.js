// The form that sends a square, as text or as a file, and puts the reader's questions to the visitor.
import { part } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';
import { gridText } from './examples.js';
import { onTurn, showPager } from './pager.js';

/**
 * The visitor's answers to the reader's questions, and which of the file's squares to take.
 * @typedef {{zero?: string, layout?: string, square?: string}} Choices
 * @typedef {{detail: string, zero?: string[], layout?: string[], number?: number, squares?: number}} Problem
 * @typedef {{number: number, squares: number, givens: number[][], symbols: string[], clueView?: ClueView}} Reading
 * @typedef {import('../../core/games/clues.js').ClueView} ClueView
 */

const form = /** @type {HTMLFormElement} */ (part('square-form'));
const filePicker = /** @type {HTMLInputElement} */ (part('file'));
const megabytes = Number(form.dataset.megabytes);
export const textarea = /** @type {HTMLTextAreaElement} */ (part('square'));

/**
 * @template {Reading} Result
 * @param {string} route takes the square as its body, and the choices as its query
 * @param {object} handlers
 * @param {(busy: boolean) => void} handlers.onBusy
 * @param {(result: Result, answered: boolean) => void} handlers.onResult `answered` if the focus was on a question
 * @param {() => void} handlers.onRefusal the form shows the reason itself
 * @returns {(square?: Blob) => Promise<void>} sends a file or, by default, the text
 */
export function watchSquareForm(route, { onBusy, onResult, onRefusal }) {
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
  async function send(square = new Blob([textarea.value]), choices = {}) {
    sent = square;
    chosen = choices;
    request.abort();
    request = new AbortController();
    const { signal } = request;
    onBusy(true);
    const { result, problem } = await ask(`${route}?${new URLSearchParams(Object.entries(choices))}`, square, signal);
    if (signal.aborted) return;
    onBusy(false);
    // The button that was pressed is about to be hidden.
    const answered = part('trouble').contains(document.activeElement);
    showTrouble(square, problem);
    // A refusal that names no place, such as a rate limit, must not strand the visitor in the middle of a file.
    if (result || problem?.squares || !choices.square) showPager(result ?? problem ?? {});
    if (!result) {
      if (answered) part('mistake').focus();
      return onRefusal();
    }
    if (square instanceof File) {
      textarea.value = gridText(result.givens.map((row) => row.map((value) => result.symbols[value - 1] ?? '.')));
    }
    onResult(/** @type {Result} */ (result), answered);
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    send();
  });

  form.addEventListener('click', ({ target }) => {
    const { zero, layout } = /** @type {HTMLElement} */ (target).dataset;
    if (zero) send(sent, { ...chosen, zero });
    if (layout) send(sent, { ...chosen, layout });
  });

  onTurn((number) => send(sent, { ...chosen, square: String(number) }));

  textarea.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  });

  form.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });

  form.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    send(file);
  });

  part('upload').addEventListener('click', () => filePicker.click());

  filePicker.addEventListener('change', () => {
    const file = filePicker.files?.[0];
    if (file) send(file);
    // Or the same file, once mended, could not be chosen again.
    filePicker.value = '';
  });

  return send;
}

/**
 * @param {string} url
 * @param {Blob} square
 * @param {AbortSignal} signal
 * @returns {Promise<{result?: Reading, problem?: Problem}>}
 */
async function ask(url, square, signal) {
  if (square.size > megabytes * 2 ** 20) {
    return { problem: { detail: t('solver.tooLarge', { megabytes }) } };
  }
  try {
    const headers = { 'Content-Type': 'application/octet-stream' };
    const response = await fetch(url, { method: 'POST', headers, body: square, signal });
    return { [response.ok ? 'result' : 'problem']: await response.json() };
  } catch {
    return { problem: { detail: t('solver.unreachable') } };
  }
}

/**
 * @param {Blob} square
 * @param {Problem} [problem]
 */
function showTrouble(square, problem) {
  const detail = problem?.detail ?? '';
  part('trouble').hidden = !problem;
  part('mistake').textContent =
    problem && square instanceof File ? t('solver.inFile', { file: square.name, detail }) : detail;
  part('zero-choice').hidden = !problem?.zero;
  part('layout-choice').hidden = !problem?.layout;
  for (const button of part('layout-choice').querySelectorAll('button')) {
    button.hidden = !problem?.layout?.includes(button.dataset.layout ?? '');
  }
}
