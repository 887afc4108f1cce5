import { t } from '../site/messages.js';
import { drawArrows } from './arrows.js';
import { symbolName, symbolNode } from './symbols.js';

/**
 * Rows, columns and symbols count from 1 here, as they do in the JSON routes.
 * @typedef {object} Highlight
 * @property {number[]} [rows]
 * @property {number[]} [cols]
 * @property {{row: number, col: number, role: string}[]} [cells] focus, reason, wrong, target, or area for a box or a cage
 * @property {{row: number, col: number, value: number, role: string}[]} [candidates] reason, assume, remove or place
 * @property {import('./arrows.js').Arrow[]} [arrows]
 *
 * @typedef {object} Picture
 * @property {number[][]} givens
 * @property {number[][]} [entries]
 * @property {number[][][]} [notes]
 * @property {Highlight | null} [highlight]
 * @property {import('./symbols.js').SymbolSet} [symbols]
 * @property {(cell: number) => Marks} [marks] more about a cell, by its index from 0, row by row
 * @property {(cell: number, notes: number[]) => Tinting | undefined} [tinting] given the notes that the cell shows
 *
 * @typedef {{cell?: string, notes: Record<number, string>, spoken: string}} Tinting colours, as `data-tints` lists them
 * @typedef {{classes?: string, spoken?: string, litNote?: number}} Marks
 * @typedef {{value: number, role?: string, tints?: string}} Note
 * @typedef {ReturnType<typeof createBoard>} Board
 */

/** @type {Record<string, string>} */
const SPOKEN_ROLES = {
  focus: t('board.role.focus'),
  reason: t('board.role.reason'),
  wrong: t('board.role.wrong'),
  target: t('board.role.target'),
};

/** Up to this order each note keeps its own place in the cell. Above it notes are packed, to stay legible. */
const LARGEST_WITH_FIXED_NOTES = 9;

/** The stylesheet has a size of type for up to each of these counts of notes. */
const NOTE_SIZES = [6, 12, 20, 30];

/** The probe's ten digits are narrower than this at their own 6 px, and wider from 9 px. */
const PROBE_WIDTH = 45;

/**
 * Builds an empty board in a `.board-frame` element. Drawing touches only the cells that changed.
 * @param {HTMLElement} frame
 * @param {{order: number, label?: string, interactive?: boolean, clues?: import('../games/clues.js').ClueLayer}} options
 */
export function createBoard(frame, { order, label = t('board.defaultName'), interactive = false, clues }) {
  const lines = Array.from({ length: order }, (_, index) => index + 1);
  frame.classList.add('board-frame');
  frame.classList.remove('with-clues', 'labelled', 'with-glyphs');
  frame.style.setProperty('--order', String(order));
  frame.translate = false;
  frame.replaceChildren();
  frame.classList.toggle('minimum-font', hasMinimumFontSize());
  const [colLabels, rowLabels] = [0, 1].map(() => {
    const axis = add(frame, 'div', 'board-axis');
    axis.setAttribute('aria-hidden', 'true');
    return lines.map((line) => Object.assign(add(axis, 'span'), { textContent: line }));
  });
  const element = add(frame, 'div', 'board', interactive ? 'grid' : 'table');
  element.setAttribute('aria-label', t('board.label', { name: label, order }));
  const cells = lines.flatMap(() => {
    const row = add(element, 'div', 'board-row', 'row');
    return lines.map(() => add(row, 'div', 'cell', interactive ? 'gridcell' : 'cell'));
  });
  const arrowLayer = frame.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
  arrowLayer.classList.add('arrows');
  arrowLayer.ariaHidden = 'true';
  clues?.drawOn(frame, order);
  const labelled = Boolean(clues?.view.labels.length);
  const drawn = cells.map(() => ({ content: '', marks: '', spoken: '' }));

  /** @param {Picture} picture */
  function draw({ givens, entries, notes, highlight, symbols = 'numbers', marks, tinting }) {
    const { rows = [], cols = [], cells: roles = [], candidates = [], arrows = [] } = highlight ?? {};
    rowLabels.forEach((label, index) => label.classList.toggle('lit', rows.includes(index + 1)));
    colLabels.forEach((label, index) => label.classList.toggle('lit', cols.includes(index + 1)));
    const roleOf = new Map(roles.map(({ row, col, role }) => [(row - 1) * order + col - 1, role]));
    cells.forEach((cell, index) => {
      const row = Math.floor(index / order);
      const col = index % order;
      const given = givens[row][col];
      const value = given || entries?.[row][col] || 0;
      const own = (!value && notes?.[row][col]) || [];
      const marked = value
        ? []
        : candidates.filter((candidate) => candidate.row === row + 1 && candidate.col === col + 1);
      const { classes = '', spoken = '', litNote = 0 } = marks?.(index) ?? {};
      const inArea = roleOf.get(index) === 'area';
      const role = inArea ? undefined : roleOf.get(index);
      const lit = inArea || rows.includes(row + 1) || cols.includes(col + 1);
      const tints = tinting?.(index, own);
      const before = drawn[index];

      const content = `${symbols} ${given} ${value} ${own} ${marked.map((note) => note.value + note.role)} ${tints?.spoken}`;
      if (before.content !== content) {
        const shown = withCandidates(own, marked).map((note) => ({ ...note, tints: tints?.notes[note.value] }));
        cell.replaceChildren(value ? symbolNode(value, symbols) : notesNode(shown, order, symbols, labelled));
        setAttribute(cell, 'data-tints', tints?.cell);
        drawn[index] = { content, marks: '', spoken: spokenContent(value, given > 0, shown, symbols) };
      }

      const now = drawn[index];
      const noteToHighlight = own.includes(litNote) ? litNote : 0;
      const marksNow = `${classes}|${spoken}|${role}|${lit}|${noteToHighlight}`;
      if (now.marks === marksNow) return;
      now.marks = marksNow;
      const speech = [
        now.spoken,
        tints?.spoken,
        spoken,
        role && SPOKEN_ROLES[role],
        t('board.cell', { row: row + 1, col: col + 1 }),
        clues?.view.spoken[index],
      ];
      setAttribute(cell, 'class', `cell${given ? ' given' : ''}${lit ? ' lit' : ''} ${classes}`.trim());
      setAttribute(cell, 'data-role', role);
      setAttribute(cell, 'aria-label', speech.filter(Boolean).join(', '));
      highlightNote(cell, noteToHighlight);
    });
    drawArrows(arrowLayer, cells, arrows);
  }

  return { element, cells, draw };
}

/**
 * @param {number} value 0 for an empty cell
 * @param {boolean} given
 * @param {Note[]} notes
 * @param {import('./symbols.js').SymbolSet} symbols
 */
function spokenContent(value, given, notes, symbols) {
  if (given) return t('board.given', { symbol: symbolName(value, symbols) });
  if (value) return symbolName(value, symbols);
  if (!notes.length) return t('board.empty');
  return t('board.noted', { notes: notes.map((note) => symbolName(note.value, symbols)).join(' ') });
}

/** @type {boolean | undefined} */
let minimumFontSize;

/** Whether the browser is set to enlarge small text, which would make notes overlap. */
function hasMinimumFontSize() {
  if (minimumFontSize === undefined) {
    const probe = Object.assign(add(document.body, 'span', 'font-probe'), { textContent: '0000000000' });
    minimumFontSize = probe.offsetWidth > PROBE_WIDTH;
    probe.remove();
  }
  return minimumFontSize;
}

/**
 * A candidate that a highlight refers to is shown even where it is not among the notes.
 * @param {number[]} notes
 * @param {Note[]} marked
 * @returns {Note[]}
 */
function withCandidates(notes, marked) {
  /** @type {Map<number, Note>} */
  const byValue = new Map(notes.map((value) => [value, { value }]));
  for (const note of marked) byValue.set(note.value, note);
  return [...byValue.values()].sort((a, b) => a.value - b.value);
}

/**
 * @param {Note[]} notes
 * @param {number} order
 * @param {import('./symbols.js').SymbolSet} symbols
 * @param {boolean} labelled whether the top of a cell is kept for a label, which leaves two rows for notes
 */
function notesNode(notes, order, symbols, labelled) {
  if (!notes.length) return '';
  const marked = notes.filter(({ role }) => role);
  if (marked.length && (notes.length <= 4 || marked.length <= 2)) return enlargedNotes(notes, symbols);
  const placed = order <= LARGEST_WITH_FIXED_NOTES;
  const box = document.createElement('div');
  box.className = `notes ${placed ? 'placed' : `flowing up-to-${NOTE_SIZES.find((most) => notes.length <= most) ?? 30}`}`;
  const across = labelled ? Math.ceil(order / 2) : order <= 4 ? 2 : 3;
  const down = labelled ? 3 : Math.ceil(order / across);
  for (const { value, role, tints } of notes) {
    // A large board has thousands of notes, and a run of text costs far less to paint than an element for each.
    if (!placed && !role && !tints) {
      box.append(symbolNode(value, symbols), ' ');
      continue;
    }
    const note = addNote(box, { value, role, tints }, symbols);
    if (placed) {
      note.style.left = noteOffset((value - 1) % across, across);
      note.style.top = noteOffset(Math.floor((value - 1) / across) + Number(labelled), down);
    } else box.append(' ');
  }
  box.normalize();
  return box;
}

/**
 * The notes that a hint marks leave their usual places, to be large enough to read on a phone. Up to four notes share
 * the cell equally. Of more, the unmarked ones go in a small line below.
 * @param {Note[]} notes
 * @param {import('./symbols.js').SymbolSet} symbols
 */
function enlargedNotes(notes, symbols) {
  const box = document.createElement('div');
  box.className = `notes enlarged${notes.length === 1 ? ' alone' : ''}`;
  const rest = notes.length > 4 ? add(box, 'div', 'rest') : box;
  for (const note of notes) addNote(note.role ? box : rest, note, symbols);
  return box;
}

/**
 * @param {Element} box
 * @param {Note} note
 * @param {import('./symbols.js').SymbolSet} symbols
 */
function addNote(box, { value, role, tints }, symbols) {
  const note = add(box, 'span');
  note.dataset.note = String(value);
  setAttribute(note, 'data-role', role);
  setAttribute(note, 'data-tints', tints);
  note.append(symbolNode(value, symbols));
  return note;
}

/**
 * A note is a little under a third of its cell, and the room left over is shared out evenly. More than three in a row
 * overlap, which their narrow digits allow.
 * @param {number} index
 * @param {number} count
 */
function noteOffset(index, count) {
  if (count > 3) return `${((index + 0.5) * 90) / count - 10.5}%`;
  return `${index * 31 + ((index + 1) * (100 - count * 31)) / (count + 1)}%`;
}

/**
 * Where notes are a run of text, too small to highlight one by one, the whole run is highlighted.
 * @param {Element} cell
 * @param {number} value 0 for none
 */
function highlightNote(cell, value) {
  const note = value ? (cell.querySelector(`[data-note="${value}"]`) ?? cell.firstElementChild) : null;
  const before = cell.querySelector('.same');
  if (before === note) return;
  before?.classList.remove('same');
  note?.classList.add('same');
}

/**
 * @param {Element} parent
 * @param {'div' | 'span'} tag
 * @param {string} [className]
 * @param {string} [role]
 */
function add(parent, tag, className, role) {
  const child = parent.appendChild(document.createElement(tag));
  setAttribute(child, 'class', className);
  setAttribute(child, 'role', role);
  return child;
}

/**
 * Writes only a change: an equal write would still cost a style pass, and make a screen reader repeat itself.
 * @param {Element} element
 * @param {string} name
 * @param {string | undefined} value
 */
export function setAttribute(element, name, value) {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
