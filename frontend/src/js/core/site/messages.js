// Messages in scripts. The server writes the page's language into each script, in place of the keys: a call with no
// arguments becomes a string, and any other gets the message's pattern. So a key must be a literal in single quotes.

/** For Intl. It can differ from the page's language: English has British lists. */
export const LOCALE = t('language.locale');

// Making a formatter costs far more than using one, and a large board labels 900 cells at once.
export const NUMBERS = new Intl.NumberFormat(LOCALE, { useGrouping: 'always' });
const PLURALS = new Intl.PluralRules(LOCALE);

/**
 * Fills in a message: its arguments, plurals and selects, which are all of ICU's syntax that the message files use.
 * @param {string} key
 * @param {Record<string, string | number | boolean>} [values]
 * @returns {string}
 */
export function t(key, values = {}) {
  // Text and braces alternate.
  const tokens = key.split(/([{}])/);
  let at = 0;
  /** @param {string} count what # stands for */
  const read = (count) => {
    let text = '';
    for (;;) {
      text += tokens[at++].split('#').join(count);
      if (tokens[at++] !== '{') return text;
      const value = values[tokens[at].split(',')[0]];
      const numeric = typeof value === 'number';
      const shown = numeric ? NUMBERS.format(value) : `${value}`;
      const cases = new Map();
      for (let label = tokens[at++]; tokens[at++] === '{'; label = tokens[at++])
        cases.set(label.split(',').pop()?.trim(), read(numeric ? shown : '#'));
      const category = numeric && cases.size ? PLURALS.select(value) : shown;
      text += cases.get(`=${value}`) ?? cases.get(category) ?? cases.get('other') ?? shown;
    }
  };
  return read('#');
}
