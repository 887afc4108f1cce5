import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete } from '../support/latin.js';

test('the solver that the tests rely on completes a square and keeps its givens', () => {
  assert.deepEqual(
    complete([
      [1, 0, 0],
      [0, 3, 0],
      [0, 0, 0],
    ]),
    [
      [1, 2, 3],
      [2, 3, 1],
      [3, 1, 2],
    ],
  );
});

test('it refuses a square with a duplicate, and one with no duplicate and no completion', () => {
  assert.equal(
    complete([
      [1, 1],
      [0, 0],
    ]),
    null,
  );
  assert.equal(
    complete([
      [1, 0],
      [0, 2],
    ]),
    null,
  );
});
