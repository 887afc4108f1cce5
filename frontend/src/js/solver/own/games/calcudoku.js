// Drawing cages: select some cells, type the target, and press its operation.
import { t } from '../../../core/site/messages.js';
import { bordersBetween, toolButton } from '../clue-editor.js';

/** @typedef {import('../../../core/games/calcudoku.js').Cage} Cage */

/** @type {Record<string, {sign: string, name: string}>} */
const OPERATIONS = {
  '+': { sign: '+', name: t('own.cages.add') },
  '-': { sign: '−', name: t('own.cages.subtract') },
  '*': { sign: '×', name: t('own.cages.multiply') },
  '/': { sign: '÷', name: t('own.cages.divide') },
  '?': { sign: '?', name: t('own.cages.hidden') },
};

/** @type {import('../clue-editor.js').GameEditor['shapes']} */
export function shapes(/** @type {{cages?: Cage[]}} */ { cages = [] }, order) {
  const cageOf = (/** @type {number} */ cell) =>
    cages.findIndex(({ cells }) => cells.some(([row, col]) => (row - 1) * order + col - 1 === cell));
  return {
    borders: bordersBetween(order, cageOf),
    labels: cages.map(({ op, target, cells: [[row, col]] }) => ({
      row: row - 1,
      col: col - 1,
      text: target + (OPERATIONS[op]?.sign ?? ''),
    })),
  };
}

/** @type {import('../clue-editor.js').GameEditor['tools']} */
export const tools = ({ selected, clues, change, say }) => {
  const target = Object.assign(document.createElement('input'), {
    inputMode: 'numeric',
    maxLength: 7,
    placeholder: t('own.cages.target'),
    ariaLabel: t('own.cages.target'),
  });
  /** A cage that has one of the selected cells makes way. */
  function otherCages() {
    const taken = new Set(selected().map(String));
    /** @type {Cage[]} */
    const cages = clues().cages ?? [];
    return cages.filter(({ cells }) => !cells.some((cell) => taken.has(String(cell))));
  }
  /** @param {string} op */
  function makeCage(op) {
    const cells = selected().sort(([row, col], [otherRow, otherCol]) => row - otherRow || col - otherCol);
    if (!/^[1-9]\d*$/.test(target.value.trim())) {
      target.focus();
      return say(t('own.cages.needsTarget'));
    }
    if ('-/'.includes(op) && cells.length > 2) return say(t('own.cages.needsTwo'));
    change({ cages: [...otherCages(), { op: cells.length === 1 ? '=' : op, target: Number(target.value), cells }] });
    target.value = '';
    return say(t('own.cages.made', { count: cells.length }));
  }
  return {
    help: t('own.cages.help'),
    selectsSeveral: true,
    controls: [
      target,
      ...Object.entries(OPERATIONS).map(([op, { sign, name }]) => toolButton(sign, name, () => makeCage(op))),
      toolButton('⌫', t('own.cages.remove'), () => change({ cages: otherCages() })),
    ],
  };
};
