import { t } from '../site/messages.js';

/** @typedef {'numbers' | 'letters' | 'shapes'} SymbolSet */

// Past Z come Greek capitals that look like no Latin one.
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZΓΔΘΛ';

const SHAPES = [
  [t('board.shape.circle'), 'M12 4a8 8 0 1 0 .01 0z'],
  [t('board.shape.square'), 'M5 5h14v14H5z'],
  [t('board.shape.triangle'), 'M12 4l9 16H3z'],
  [t('board.shape.diamond'), 'M12 2l8 10-8 10-8-10z'],
  [t('board.shape.star'), 'M12 3l2.6 6.3 6.9.6-5.2 4.5 1.6 6.7-5.9-3.6-5.9 3.6 1.6-6.7L2.5 9.9l6.9-.6z'],
  [t('board.shape.cross'), 'M10 3h4v7h7v4h-7v7h-4v-7H3v-4h7z'],
  [t('board.shape.heart'), 'M12 20C-3 11 6-1 12 8c6-9 15 3 0 12z'],
  [t('board.shape.moon'), 'M17 3a9.5 9.5 0 1 0 0 18A11 11 0 0 1 17 3z'],
  [t('board.shape.hourglass'), 'M5 4h14L5 20h14z'],
  [t('board.shape.arch'), 'M3 19v-5a9 9 0 0 1 18 0v5h-5v-5a4 4 0 0 0-8 0v5z'],
];

// Ten shapes in three styles make thirty symbols that differ without their colours.
const STYLES = ['', 'hollow ', 'boxed '];

/**
 * What a symbol is called, in text and in speech.
 * @param {number} value
 * @param {SymbolSet} set
 */
export function symbolName(value, set) {
  if (set === 'letters') return LETTERS[value - 1];
  if (set !== 'shapes') return String(value);
  const [shape] = SHAPES[(value - 1) % 10];
  if (value > 20) return t('board.shape.boxed', { shape });
  return value > 10 ? t('board.shape.hollow', { shape }) : shape;
}

/**
 * @param {number} value
 * @param {SymbolSet} set
 * @returns {Node}
 */
export function symbolNode(value, set) {
  if (set !== 'shapes') return document.createTextNode(symbolName(value, set));
  const index = (value - 1) % 10;
  const style = STYLES[Math.floor((value - 1) / 10)];
  const boxed = style === 'boxed ';
  const holder = document.createElement('span');
  holder.innerHTML = `<svg class="shape ${style}hue-${index}" viewBox="${boxed ? '-6 -6 36 36' : '0 0 24 24'}" role="img"><path d="${SHAPES[index][1]}"/>${boxed ? '<path fill="none" d="M-4-4h32v32H-4z"/>' : ''}</svg>`;
  holder.children[0].setAttribute('aria-label', symbolName(value, set));
  return holder.children[0];
}
