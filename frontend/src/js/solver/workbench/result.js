import { createBoard } from '../../core/board/board.js';
import { clueLayer } from '../../core/games/clues.js';
import { addressOf, showOffer, isPlayableOrder } from '../own/address.js';
import { part } from '../../core/play/dom.js';
import { NUMBERS, t } from '../../core/site/messages.js';
import { conflictPlot, duration } from './plot.js';

/**
 * @typedef {object} Result
 * @property {'completed' | 'impossible' | 'unknown'} status
 * @property {number} number which of the file's squares this is, from 1
 * @property {number} squares
 * @property {number} order
 * @property {string} reading a sentence on how the input was read
 * @property {string[]} symbols the input's own spelling
 * @property {number[][]} givens
 * @property {number[][]} forced
 * @property {number[][]} [grid]
 * @property {string} uniqueness
 * @property {string} [reason]
 * @property {{row: number, col: number}[]} cells
 * @property {{row: number, col: number}[]} blamed givens that cannot be completed even on their own
 * @property {boolean} blameMinimal
 * @property {import('../../core/games/clues.js').ClueView} [clueView]
 * @property {import('../own/address.js').Offer} [offer]
 * @property {number} millis
 * @property {number} iterations
 * @property {import('./plot.js').Sample[]} progress
 * @property {{format: string, name: string, text: string}[]} downloads
 */

const VERDICTS = {
  completed: { headline: t('solver.verdict.completed'), tone: 'good' },
  impossible: { headline: t('solver.verdict.impossible'), tone: 'bad' },
  unknown: { headline: t('solver.verdict.unknown'), tone: 'warn' },
};

/** @type {Record<string, string>} */
const UNIQUENESS = {
  unique: t('solver.uniqueness.unique'),
  several: t('solver.uniqueness.several'),
  unknown: t('solver.uniqueness.unknown'),
};

/** @type {Record<string, string>} */
const FORMAT_NAMES = {
  grid: t('solver.download.text'),
  csv: 'CSV',
  json: 'JSON',
  pls: '.pls',
  minizinc: 'MiniZinc',
  latex: 'LaTeX',
};

/** @param {Result} result */
export function showResult(result) {
  const { headline, tone } = VERDICTS[result.status];
  const explanation = result.reason ?? UNIQUENESS[result.uniqueness];
  const blame = blameText(result);
  part('waiting').hidden = true;
  part('result').hidden = false;
  part('verdict').className = `notice ${tone}`;
  part('headline').textContent = result.grid
    ? t('solver.verdict.completedIn', { time: duration(result.millis) })
    : headline;
  part('explanation').textContent = explanation;
  part('blame').textContent = blame;
  part('reading').textContent = result.reading;
  const speech = t('solver.announcement', {
    several: result.squares > 1,
    number: String(result.number),
    squares: String(result.squares),
    headline,
    explanation,
    blame,
  });
  part('announcement').textContent = `${speech.trim()} ${result.reading}`;
  showLegend(showBoard(result));
  part('play').hidden = !result.grid || !isPlayableOrder(result.order) || result.givens.flat().every(Boolean);
  part('play').setAttribute('href', addressOf({ ...result, reading: undefined }));
  showOffer(result.offer, result);
  showDownloads(result);
  showPlot(result);
  part('verdict').scrollIntoView({ block: 'nearest' });
}

export function hideResult() {
  part('waiting').hidden = false;
  part('result').hidden = true;
  part('announcement').textContent = '';
}

/** @param {Result} result */
function blameText({ blamed, blameMinimal }) {
  return blamed.length === 0 ? '' : t('solver.blame', { count: blamed.length, minimal: blameMinimal });
}

/**
 * Fills the cells itself, since the board's own drawing knows nothing of the visitor's symbols.
 * @param {Result} result
 * @returns {HTMLElement[]} the cells
 */
function showBoard({ order, symbols, givens, forced, grid, cells: marked, blamed, clueView }) {
  const { cells } = createBoard(part('board'), {
    order,
    label: grid ? t('solver.completion') : t('solver.yourSquare'),
    clues: clueLayer(clueView),
  });
  // A Chinese character is as wide as two letters.
  const letters = Math.max(...symbols.map((symbol) => symbol.replace(/\p{Script=Han}/gu, '..').length));
  part('board').style.setProperty('--letters', String(letters));
  const [wrong, toBlame] = [marked, blamed].map(
    (list) => new Set(list.map(({ row, col }) => (row - 1) * order + col - 1)),
  );
  cells.forEach((cell, index) => {
    const [row, col] = [Math.floor(index / order), index % order];
    const layers = { given: givens[row][col], forced: forced[row][col], searched: grid?.[row][col] };
    const [kind, value] = Object.entries(layers).find(([, symbol]) => symbol) ?? ['blank', 0];
    const symbol = value ? symbols[value - 1] : '';
    // As strings, since formatting the numbers of 10,000 cells would be slow.
    const speech = t('solver.cell', {
      kind,
      symbol,
      marked: wrong.has(index),
      blamed: toBlame.has(index),
      row: String(row + 1),
      col: String(col + 1),
    });
    cell.classList.add(kind);
    cell.classList.toggle('blamed', toBlame.has(index));
    cell.textContent = symbol;
    cell.setAttribute('aria-label', speech);
    if (wrong.has(index)) cell.dataset.role = 'wrong';
  });
  centreOn(cells[Math.min(...wrong)] ?? cells[0]);
  return cells;
}

/**
 * A large square scrolls, and its marked cell may be far from the corner.
 * @param {HTMLElement} cell
 */
function centreOn(cell) {
  const scroller = part('board-scroll');
  const [inner, outer] = [cell, scroller].map((element) => element.getBoundingClientRect());
  scroller.scrollBy(inner.left - outer.left - outer.width / 2, inner.top - outer.top - outer.height / 2);
}

/** @param {HTMLElement[]} cells */
function showLegend(cells) {
  for (const entry of part('legend').querySelectorAll('li')) {
    const count = cells.filter((cell) => cell.classList.contains(entry.dataset.kind ?? '')).length;
    entry.hidden = count === 0;
    entry.querySelector('strong')?.replaceChildren(NUMBERS.format(count));
  }
}

/** @param {Result} result */
function showDownloads({ downloads }) {
  const holder = part('downloads');
  for (const link of holder.querySelectorAll('a')) URL.revokeObjectURL(link.href);
  holder.hidden = downloads.length === 0;
  holder.replaceChildren(
    Object.assign(document.createElement('span'), { className: 'muted small', textContent: t('solver.download.lead') }),
    ...downloads.map(({ format, name, text }) =>
      Object.assign(document.createElement('a'), {
        className: 'button small',
        textContent: FORMAT_NAMES[format],
        translate: format === 'grid',
        download: name,
        href: URL.createObjectURL(new Blob([text], { type: 'text/plain' })),
      }),
    ),
  );
}

/** @param {Result} result */
function showPlot({ status, progress, iterations }) {
  const searched = progress.length > 1;
  const area = part('plot-area');
  const exactEnd = searched && status !== 'unknown' && progress[progress.length - 1].conflicts > 0;
  part('plot').hidden = !searched && status !== 'completed';
  part('plot-caption').textContent = searched
    ? t('solver.plot.caption', { steps: iterations, exactEnd })
    : t('solver.plot.none');
  area.replaceChildren();
  if (searched) area.append(conflictPlot(progress, area.clientWidth));
}
