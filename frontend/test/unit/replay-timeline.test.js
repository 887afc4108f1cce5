import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardAfter, describe, stepsOf, waitAfter } from '../../src/js/competing/replay/timeline.js';

const steps = stepsOf([
  { millis: 1000, moves: [{ row: 1, col: 2, notes: [1, 2] }] },
  {
    millis: 5000,
    moves: [
      { row: 1, col: 2, value: 1 },
      { row: 1, col: 2, value: 0 },
    ],
  },
  { millis: 4990, moves: [{ row: 2, col: 1, value: 2 }] },
  { millis: 3_600_000, moves: [{ row: 1, col: 2, value: 2 }] },
]);

test('a batch is spread over the time before it, and time never runs back', () => {
  assert.deepEqual(
    steps.map((step) => step.millis),
    [1000, 3000, 5000, 5000, 3_600_000],
  );
});

test('erasing a value brings back the notes beneath it', () => {
  assert.deepEqual(boardAfter(2, steps, 2).entries, [
    [0, 1],
    [0, 0],
  ]);
  assert.deepEqual(boardAfter(2, steps, 3), {
    entries: [
      [0, 0],
      [0, 0],
    ],
    notes: [
      [[], [1, 2]],
      [[], []],
    ],
    tints: [[], [], [], []],
  });
  assert.equal(describe(steps[2]), 'erased row 1, column 2');
});

test('waits follow the speed, within bounds', () => {
  assert.deepEqual(
    steps.map((_, count) => waitAfter(steps, count, 4)),
    [250, 500, 500, 60, 2000],
  );
});
