// What a key press means, on any keyboard layout.

/**
 * @typedef {{digit: number, note: boolean} | {symbol: number, note: boolean}
 *   | {rows: number, cols: number, extend: boolean} | {command: string}} Intent
 * @typedef {Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey' | 'getModifierState'>} Press
 */

const TO_EDGE = 100;
const SECOND_DIGIT_MILLIS = 1000;

/** @type {Record<string, [number, number]>} */
const MOTIONS = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -TO_EDGE],
  End: [0, TO_EDGE],
  PageUp: [-TO_EDGE, 0],
  PageDown: [TO_EDGE, 0],
};

/** @type {Record<string, string>} */
const COMMANDS = {
  n: 'notes',
  f: 'fill',
  u: 'undo',
  y: 'redo',
  h: 'hint',
  k: 'check',
  r: 'readRow',
  c: 'readColumn',
  s: 'setCheckpoint',
  b: 'toCheckpoint',
  p: 'pause',
  t: 'colour',
  g: 'nextColour',
  x: 'colourCell',
  ' ': 'notes',
  '.': 'skip',
  '?': 'shortcuts',
  '+': 'zoomIn',
  '=': 'zoomIn',
  '-': 'zoomOut',
  Enter: 'place',
  Backspace: 'erase',
  Delete: 'erase',
  Escape: 'dismiss',
};

/**
 * @param {Press} press
 * @param {number} letters how many letters of the alphabet are symbols
 * @returns {Intent | null}
 */
export function intentOf(press, letters) {
  const { key, code, shiftKey, altKey } = press;
  // A layout with no Latin letters, such as Cyrillic, gets the letter that shares the key.
  const letter = (/^[ -~]$/.test(key) ? /[a-z]/i.exec(key)?.[0] : /^Key(.)$/.exec(code)?.[1])?.toLowerCase();
  if (press.ctrlKey || press.metaKey) {
    if (altKey) return null;
    if (letter === 'z' || letter === 'y') return { command: letter === 'y' || shiftKey ? 'redo' : 'undo' };
    const corner = key === 'Home' ? -TO_EDGE : key === 'End' ? TO_EDGE : 0;
    return corner ? { rows: corner, cols: corner, extend: false } : null;
  }

  const typedDigit = /^\d$/.test(key);
  const [, block, digit] = /^(Digit|Numpad)(\d)$/.exec(code) ?? [];
  // Windows hides Shift on the number pad: it reports End or an arrow, with Num Lock still on.
  if (block === 'Numpad')
    return { digit: +digit, note: shiftKey || altKey || (!typedDigit && press.getModifierState('NumLock')) };
  // On AZERTY, Shift is how a digit is typed, so there it does not ask for a note.
  if (typedDigit) return { digit: +key, note: altKey };
  if (block) return { digit: +digit, note: shiftKey || altKey };

  if (key in MOTIONS) return altKey ? null : { rows: MOTIONS[key][0], cols: MOTIONS[key][1], extend: shiftKey };
  const symbol = letter ? letter.charCodeAt(0) - 96 : 0;
  if (symbol && symbol <= letters && !altKey) return { symbol, note: shiftKey };
  const command = COMMANDS[key] ?? COMMANDS[letter ?? ''];
  return command ? { command } : null;
}

/**
 * Whether the action repeats while its key is held. Nothing that toggles, answers a question or cannot be undone may repeat.
 * @param {Intent} intent
 */
export const repeats = (intent) =>
  'rows' in intent || ('command' in intent && ['undo', 'redo', 'zoomIn', 'zoomOut'].includes(intent.command));

/**
 * Joins two quick digits into one symbol. The first takes effect at once, and the second replaces it.
 * @param {number} order
 */
export function createDigitJoiner(order) {
  let first = 0;
  let firstAt = 0;
  return {
    /**
     * @param {number} digit
     * @param {number} now
     * @returns {{value: number, joined: boolean}} value 0 erases
     */
    type(digit, now) {
      const both = first * 10 + digit;
      const joined = first > 0 && both <= order && now - firstAt < SECOND_DIGIT_MILLIS;
      first = joined ? 0 : digit;
      firstAt = now;
      return { value: joined ? both : digit || (order >= 10 ? 10 : 0), joined };
    },
    reset() {
      first = 0;
    },
  };
}
