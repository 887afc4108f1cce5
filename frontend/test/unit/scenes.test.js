import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pictureAfter, scenesOf } from '../../src/js/training/learn/scenes.js';

const frame = { text: 'Because.', highlight: {} };
const single = (row, col, value) => ({
  title: 'Single',
  lesson: '/learn/x',
  placed: { row, col, value },
  removed: [],
  frames: [frame],
});
const show = {
  givens: [
    [1, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ],
  crossedOut: [{ row: 3, col: 3, value: 1 }],
  steps: [
    { title: 'Pair', lesson: '/learn/y', removed: [{ row: 1, col: 2, value: 3 }], frames: [frame, frame] },
    single(1, 2, 2),
    single(1, 3, 3),
    { title: 'Choice', placed: { row: 2, col: 1, value: 2 }, removed: [], frames: [frame] },
  ],
};

test('eliminations and choices are the key scenes', () => {
  assert.deepEqual(
    scenesOf(show).map(({ key }) => key),
    [false, true, false, false, false, true, false],
  );
});

test('notes follow the eliminations, and go once the move is made', () => {
  assert.deepEqual(pictureAfter(show, 0).notes[0][1], [2, 3]);
  assert.deepEqual(pictureAfter(show, 0).notes[2][2], [2, 3]);
  assert.deepEqual(pictureAfter(show, 1).notes[0][1], [2]);
  assert.deepEqual(pictureAfter(show, 2), {
    givens: show.givens,
    entries: [
      [0, 2, 0],
      [0, 0, 0],
      [0, 0, 0],
    ],
  });
});
