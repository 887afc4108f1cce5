// What the site found out about the givens. Every sentence is in the template, in an element whose `data-when` names
// the state that shows it.
import { part, setText } from '../../core/play/dom.js';
import { LOCALE, t } from '../../core/site/messages.js';

/**
 * @typedef {object} Analysis
 * @property {'none' | 'unique' | 'several' | 'unknown'} uniqueness
 * @property {{kind: string, label: string, techniques: string[], walls: number, guessOdds: number}} [grade]
 * @property {string} [reason] why it cannot be played
 * @property {{row: number, col: number}[]} blamed
 */

const LEAST_ODDS_SHOWN = 0.001;
const percent = new Intl.NumberFormat(LOCALE, { style: 'percent', maximumSignificantDigits: 2 });

/** @param {import('../../core/play/grid.js').Grid} grid */
export function createReport(grid) {
  const parts = /** @type {HTMLElement[]} */ ([...part('report').querySelectorAll('[data-when]')]);
  /** @type {unknown[]} */
  let states = [];

  /** @param {unknown[]} next the names of the states that hold */
  function show(next) {
    states = next;
    for (const element of parts) element.hidden = !states.includes(element.dataset.when);
  }

  /** @param {string} state shown beside the verdict, if there is one */
  function add(state) {
    show([...states.filter((other) => other !== 'refused' && other !== 'checking'), state]);
    const element = /** @type {HTMLElement} */ (parts.find(({ dataset }) => dataset.when === state));
    element.scrollIntoView({ block: 'nearest' });
    grid.speak(element.innerText);
  }

  function clear() {
    show([]);
    grid.highlight(null);
  }

  return {
    clear,
    checking() {
      clear();
      add('checking');
    },
    /** @param {string} reason */
    refuse(reason) {
      setText(part('refusal'), reason);
      add('refused');
    },
    /**
     * @param {string} status
     * @param {string} url
     */
    shared(status, url) {
      setText(part('share-status'), status);
      Object.assign(part('link'), { href: url, textContent: url });
      add('shared');
    },
    /** @param {Analysis} analysis */
    verdict({ uniqueness, grade, reason, blamed }) {
      setText(part('reason'), reason ?? '');
      setText(part('blamed'), blamed.map(({ row, col }) => t('own.blamedCell', { row, col })).join(' '));
      if (grade) {
        const { label, walls, guessOdds, techniques } = grade;
        setText(part('grade'), label);
        setText(part('walls'), String(walls));
        const bound = guessOdds < LEAST_ODDS_SHOWN ? '<' : '';
        setText(part('odds'), bound + percent.format(Math.max(guessOdds, LEAST_ODDS_SHOWN)));
        setText(
          part('techniques'),
          techniques.reduce((first, second) => (first ? t('language.items', { first, second }) : second), ''),
        );
      }
      show([
        'verdict',
        uniqueness,
        grade ? 'playable' : 'unplayable',
        blamed.length > 0 && 'blamed',
        grade?.techniques.length && 'techniques',
        grade?.kind === 'open' && uniqueness === 'unique' && 'beyond',
      ]);
      grid.highlight(blamed.length ? { cells: blamed.map((cell) => ({ ...cell, role: 'wrong' })) } : null);
      part('verdict').focus({ preventScroll: true });
      part('verdict').scrollIntoView({ block: 'nearest' });
    },
  };
}
