import { keep, parse, read } from './storage.js';

/**
 * @typedef {object} Settings
 * @property {import('../board/symbols.js').SymbolSet} symbols
 * @property {'cell' | 'symbol'} entry which is chosen first
 * @property {boolean} autoClean
 * @property {boolean} highlights
 * @property {boolean} timer
 */

/** @returns {Settings} */
export function loadSettings() {
  const settings = {
    symbols: 'numbers',
    entry: 'cell',
    autoClean: true,
    highlights: true,
    timer: true,
    ...parse(read('settings')),
  };
  if (!document.querySelector('[data-numbers-only]')) return settings;
  // Sums and signs need numbers. The player's own choice is what gets saved, so it holds for other games.
  const shown = {
    ...settings,
    symbols: 'numbers',
    toJSON: () => ({ ...shown, symbols: settings.symbols, toJSON: undefined }),
  };
  return shown;
}

/**
 * Binds each input to the setting of the same name.
 * @param {HTMLElement} form
 * @param {Record<string, unknown>} settings
 * @param {() => void} onChange
 */
export function bindSettings(form, settings, onChange) {
  for (const input of form.querySelectorAll('input')) {
    const isSwitch = input.type === 'checkbox';
    input.checked = settings[input.name] === (isSwitch || input.value);
    input.addEventListener('change', () => {
      settings[input.name] = isSwitch ? input.checked : input.value;
      keep('settings', JSON.stringify(settings));
      onChange();
    });
  }
}
