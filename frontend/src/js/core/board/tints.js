// How tinted cells and notes look and sound. The stylesheet is tints.css.
import { t } from '../site/messages.js';
import { symbolName } from './symbols.js';

/** @typedef {{colour: number, cell: boolean, notes: number[]}} Tint all that has one colour in a cell; colours count from 1 */

export const COLOUR_NAMES = [t('colours.blue'), t('colours.orange'), t('colours.purple'), t('colours.green')];

/**
 * @param {Tint[]} tints a cell's
 * @param {number[]} notes those that the cell shows; the tint of a hidden note is hidden with it
 * @param {import('./symbols.js').SymbolSet} symbols
 * @returns {import('./board.js').Tinting}
 */
export function tintingOf(tints, notes, symbols) {
  /** @param {(tint: Tint) => boolean} covers */
  const coloursThat = (covers) => tints.filter(covers).map(({ colour }) => colour);
  /** @param {number[]} colours */
  const named = (colours) =>
    colours.map((colour) => COLOUR_NAMES[colour - 1]).reduce((first, second) => t('board.and', { first, second }));
  const ofCell = coloursThat(({ cell }) => cell);
  const ofNotes = notes
    .map((value) => ({ value, colours: coloursThat((tint) => tint.notes.includes(value)) }))
    .filter(({ colours }) => colours.length);
  return {
    cell: ofCell.join(' ') || undefined,
    notes: Object.fromEntries(ofNotes.map(({ value, colours }) => [value, colours.join(' ')])),
    spoken: [
      ...(ofCell.length ? [t('colours.ofCell', { colours: named(ofCell) })] : []),
      ...ofNotes.map(({ value, colours }) =>
        t('colours.ofNote', { colours: named(colours), symbol: symbolName(value, symbols) }),
      ),
    ].join(', '),
  };
}
