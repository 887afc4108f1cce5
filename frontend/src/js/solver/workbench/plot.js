import { LOCALE, NUMBERS, t } from '../../core/site/messages.js';

/** @typedef {{millis: number, iterations: number, conflicts: number}} Sample */

const HEIGHT = 190;
const MARGIN = { top: 12, right: 12, bottom: 26, left: 44 };
const LEVELS = [0, 1, 3, 10, 30, 100, 300, 1000, 3000, 10000];

/** @param {number} millis */
export function duration(millis) {
  const inSeconds = millis >= 1000;
  const value = (inSeconds ? millis / 1000 : millis).toLocaleString(LOCALE, { maximumSignificantDigits: 3 });
  return inSeconds ? t('solver.seconds', { value }) : t('solver.millis', { value });
}

/**
 * The scale is logarithmic, because a search loses most conflicts at once and spends its time on the last few.
 * @param {Sample[]} samples at least two
 * @param {number} width in pixels
 */
export function conflictPlot(samples, width) {
  const first = samples[0];
  const last = samples[samples.length - 1];
  const most = Math.max(1, ...samples.map((sample) => sample.conflicts));
  const span = Math.max(last.millis - first.millis, 0.001);
  /** @param {number} millis */
  const x = (millis) => MARGIN.left + ((millis - first.millis) / span) * (width - MARGIN.left - MARGIN.right);
  /** @param {number} conflicts */
  const y = (conflicts) =>
    HEIGHT - MARGIN.bottom - (Math.log1p(conflicts) / Math.log1p(most)) * (HEIGHT - MARGIN.top - MARGIN.bottom);

  const svg = shape('svg', {
    viewBox: `0 0 ${width} ${HEIGHT}`,
    role: 'img',
    'aria-label': t('solver.plot.summary', {
      first: String(first.conflicts),
      last: String(last.conflicts),
      time: duration(span),
    }),
  });
  for (const level of LEVELS.filter((each) => each <= most && (each !== 1 || most < 300))) {
    svg.append(
      shape('line', { x1: MARGIN.left, x2: width - MARGIN.right, y1: y(level), y2: y(level) }),
      shape('text', { x: MARGIN.left - 8, y: y(level) + 4, 'text-anchor': 'end' }, NUMBERS.format(level)),
    );
  }
  ['start', 'middle', 'end'].forEach((anchor, step) => {
    const millis = first.millis + (span * step) / 2;
    svg.append(shape('text', { x: x(millis), y: HEIGHT - 6, 'text-anchor': anchor }, duration(millis)));
  });
  svg.append(
    shape('polyline', { points: samples.map((sample) => `${x(sample.millis)},${y(sample.conflicts)}`).join(' ') }),
    shape('circle', { cx: x(last.millis), cy: y(last.conflicts), r: 4 }),
  );
  return svg;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function shape(tag, attributes, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = text;
  return element;
}
