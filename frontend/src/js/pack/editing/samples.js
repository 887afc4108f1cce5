import { createBoard } from '../../core/board/board.js';
import { clueLayer } from '../../core/games/clues.js';
import { roughly } from './duration.js';

/** @typedef {{picture: string | null, secondsEach: number}} Sample */

/**
 * Shows a sample puzzle for each section of the form, and how long the pack will take to make. The server makes one
 * sample at a time, so they are asked for in turn.
 * @param {Element[]} sections
 * @returns {(section: Element, query: string) => void} call it with the fields of a section that can be made
 */
export function showSamples(sections) {
  const total = /** @type {Element} */ (document.querySelector('[data-total-wait]'));
  /** @type {Map<Element, string>} */
  const wanted = new Map();
  /** @type {Map<Element, Sample>} */
  const samples = new Map();
  let asking = false;

  async function fetchWanted() {
    asking = true;
    // A map's iterator also visits the entries that are added while it runs.
    for (const [section, query] of wanted) {
      wanted.delete(section);
      const sample = await fetch(`/api/admin/advice/sample?${query}`)
        .then((response) => (response.ok ? response.json() : null))
        .catch(() => null);
      if (!wanted.has(section)) show(section, sample, 'No sample could be made just now.');
    }
    asking = false;
  }

  /**
   * @param {Element} section
   * @param {Sample | null} sample
   * @param {string} otherwise what to say if there is no sample
   */
  function show(section, sample, otherwise) {
    const holder = /** @type {Element} */ (section.querySelector('.sample-board'));
    holder.replaceChildren();
    if (sample) samples.set(section, sample);
    else samples.delete(section);
    if (sample?.picture) {
      const picture = JSON.parse(sample.picture);
      const frame = holder.appendChild(Object.assign(document.createElement('div'), { className: 'board-frame' }));
      createBoard(frame, {
        order: picture.givens.length,
        label: 'A sample puzzle',
        clues: clueLayer(picture.clues),
      }).draw(picture);
    }
    /** @type {Element} */ (section.querySelector('.sample-wait')).textContent = otherwise;
    showWaits();
  }

  function showWaits() {
    let sum = 0;
    for (const [section, { picture, secondsEach }] of samples) {
      const count = Number(/** @type {HTMLInputElement} */ (section.querySelector('[name=count]')).value);
      const wait = roughly(count * secondsEach);
      sum += count * secondsEach;
      /** @type {Element} */ (section.querySelector('.sample-wait')).textContent = picture
        ? `This is a sample. Making ${count.toLocaleString('en')} takes ${wait}.`
        : `These are too slow for a sample. Making ${count.toLocaleString('en')} takes ${wait}, or much longer.`;
    }
    total.textContent = samples.size === sections.length ? `Expected wait: ${roughly(sum)}` : '';
  }

  for (const section of sections) section.addEventListener('input', showWaits);
  return (section, query) => {
    wanted.set(section, query);
    show(section, null, 'Making a sample…');
    if (!asking) fetchWanted();
  };
}
