// A question from a book: type it on the grid or paste it, and see its shortest path.
import { part } from '../../core/play/dom.js';
import { keep, parse, read } from '../../core/play/storage.js';
import { t } from '../../core/site/messages.js';
import { createExplainer, switchBetween } from '../explainer.js';
import { createQuestionGrid, marked } from '../question-grid.js';
import { createSender } from '../requests.js';
import { presentPath } from './path.js';

/** @typedef {import('../question-grid.js').Place} Place */

const DRAFT = 'question-draft';

/** @param {number} order */
const emptyDraft = (order) => ({ grid: Array.from({ length: order }, () => Array(order).fill(0)), asked: null });

export function runOwnQuestion() {
  /** @type {{grid: number[][], asked: Place | null}} */
  let draft = parse(read(DRAFT)) ?? emptyDraft(5);
  const showOnly = switchBetween(['question', 'explanation']);
  const explain = createExplainer(part('explanation'));
  const grid = createQuestionGrid({
    label: t('exam.own.title'),
    onSymbol: enter,
    // The key ? arrives under the name that it has on a puzzle's grid.
    onCommand(command) {
      if (command === 'shortcuts') mark();
      if (command === 'erase') enter(0);
      if (command === 'skip') moveOn();
    },
  });
  const cursor = () => grid.cursor() ?? { row: 1, col: 1 };

  /** @param {Place} selected */
  function update(selected) {
    keep(DRAFT, JSON.stringify(draft));
    part('error').hidden = true;
    grid.show(draft, draft.asked, selected);
  }

  function moveOn() {
    const { row, col } = cursor();
    const order = draft.grid.length;
    update(col < order ? { row, col: col + 1 } : { row: (row % order) + 1, col: 1 });
  }

  /** @param {number} value 0 erases */
  function enter(value) {
    const { row, col } = cursor();
    draft.grid[row - 1][col - 1] = value;
    if (draft.asked?.row === row && draft.asked.col === col) draft.asked = null;
    if (value) moveOn();
    else update(cursor());
  }

  function mark() {
    enter(0);
    draft.asked = cursor();
    moveOn();
  }

  /** @param {number} order */
  function clear(order) {
    draft = emptyDraft(order);
    update({ row: 1, col: 1 });
  }

  /**
   * @param {string} errorId where to show a refusal
   * @returns {(text: string, symbols: import('../../core/board/symbols.js').SymbolSet) => Promise<void>}
   */
  function explainer(errorId) {
    const send = createSender((reason) => Object.assign(part(errorId), { hidden: false, textContent: reason }));
    return async (text, symbols) => {
      part(errorId).hidden = true;
      const found = await send('questions/explanation', { text });
      if (!found) return;
      const answer = found.answer ? t('exam.answerIs', { answer: marked(found.answer) }) : '';
      const opening = `${answer} ${found.remarks}`.trim();
      const path = found.answer
        ? presentPath(found, found, opening)
        : { show: found.show, asked: found, opening, closing: opening };
      showOnly('explanation');
      explain({ ...path, symbols });
      /** @type {HTMLElement} */ (part('explanation').querySelector('[data-part="next"]')).focus();
    };
  }

  const explainTyped = explainer('error');
  const explainPasted = explainer('paste-error');
  part('explain').addEventListener('click', () => {
    const { grid: rows, asked } = draft;
    const cells = rows.map((row) => row.map((value) => (value ? String.fromCharCode(64 + value) : '.')));
    if (asked) cells[asked.row - 1][asked.col - 1] = '?';
    explainTyped(cells.map((row) => row.join(' ')).join('\n'), 'letters');
  });
  part('paste').addEventListener('submit', (event) => {
    event.preventDefault();
    const { value } = /** @type {HTMLTextAreaElement} */ (part('text'));
    explainPasted(value, /[1-9]/.test(value) && !/[a-z]/i.test(value) ? 'numbers' : 'letters');
  });
  part('mark').addEventListener('click', mark);
  part('erase').addEventListener('click', () => enter(0));
  part('clear').addEventListener('click', () => clear(draft.grid.length));
  part('edit').addEventListener('click', () => {
    showOnly('question');
    grid.focus();
  });
  for (const size of part('sizes').querySelectorAll('input')) {
    size.checked = Number(size.value) === draft.grid.length;
    size.addEventListener('change', () => clear(Number(size.value)));
  }
  update({ row: 1, col: 1 });
}
