import assert from 'node:assert/strict';
import { test } from 'node:test';
import { symbolName } from '../../src/js/core/board/symbols.js';
import { createStopwatch, elapsedMillis, formatTime } from '../../src/js/core/play/clock.js';
import { createDigitJoiner, intentOf } from '../../src/js/core/play/keys.js';

const press = (key, code, { numLock = false, ...held } = {}) => ({
  key,
  code,
  shiftKey: false,
  altKey: false,
  getModifierState: (name) => name === 'NumLock' && numLock,
  ...held,
});

for (const [name, keyPress, expected, letters = 0] of [
  ['QWERTY 2', press('2', 'Digit2'), { digit: 2, note: false }],
  ['QWERTY Shift+2', press('@', 'Digit2', { shiftKey: true }), { digit: 2, note: true }],
  ['AZERTY 6, which types a minus', press('-', 'Digit6'), { digit: 6, note: false }],
  ['AZERTY Shift+2, which types the digit', press('2', 'Digit2', { shiftKey: true }), { digit: 2, note: false }],
  ['AZERTY Alt+2', press('é', 'Digit2', { altKey: true }), { digit: 2, note: true }],
  ['AZERTY Ctrl+Z, on the W key', press('z', 'KeyW', { ctrlKey: true }), { command: 'undo' }],
  ['AZERTY question mark, on the M key', press('?', 'KeyM', { shiftKey: true }), { command: 'shortcuts' }, 16],
  ['Cyrillic Ctrl+Z', press('я', 'KeyZ', { ctrlKey: true }), { command: 'undo' }],
  ['Cyrillic B as a symbol', press('и', 'KeyB'), { symbol: 2, note: false }, 6],
  ['Windows Shift+pad 1', press('End', 'Numpad1', { numLock: true }), { digit: 1, note: true }],
  ['pad 1 without Num Lock', press('End', 'Numpad1'), { digit: 1, note: false }],
  ['the real End key', press('End', 'End', { numLock: true }), { rows: 0, cols: 100, extend: false }],
  ['Alt+C among letters', press('c', 'KeyC', { altKey: true }), { command: 'readColumn' }, 6],
  ['the browser’s Ctrl+1', press('1', 'Digit1', { ctrlKey: true }), null],
  ['the browser’s Alt+Left', press('ArrowLeft', 'ArrowLeft', { altKey: true }), null],
]) {
  test(`key: ${name}`, () => assert.deepEqual(intentOf(keyPress, letters), expected));
}

test('two digits join only if they are quick and make a symbol', () => {
  const typed = (order, gap, ...digits) => {
    const joiner = createDigitJoiner(order);
    return digits.map((digit, index) => joiner.type(digit, index * gap).value);
  };
  assert.deepEqual(typed(16, 100, 1, 2, 1), [1, 12, 1]);
  assert.deepEqual(typed(16, 100, 1, 7), [1, 7]);
  assert.deepEqual(typed(16, 2000, 1, 2), [1, 2]);
  assert.deepEqual(typed(30, 100, 3, 0), [3, 30]);
  assert.deepEqual([typed(10, 100, 0), typed(9, 100, 0)], [[10], [0]]);
});

test('each set has thirty different symbols', () => {
  for (const set of ['numbers', 'letters', 'shapes']) {
    assert.equal(new Set(Array.from({ length: 30 }, (_, index) => symbolName(index + 1, set).trim())).size, 30);
  }
});

test('the ranked time follows the clock until the solve, and the active time skips pauses and sleep', () => {
  const game = { elapsedMillis: 5000, heardAt: 100, solved: false, activeMillis: 0 };
  assert.equal(formatTime(elapsedMillis(game, 3_660_100)), '1:01:05');
  assert.equal(formatTime(elapsedMillis({ ...game, solved: true }, 3_660_100)), '0:05');
  const stopwatch = createStopwatch(0);
  for (const [now, runOn] of [
    [0, true],
    [2000, false],
    [60_000, true],
    [61_000, true],
    [900_000, true],
  ])
    stopwatch.read(now, runOn);
  stopwatch.addActiveTime(game);
  assert.equal(game.activeMillis, 2000 + 1000 + 5000);
});
