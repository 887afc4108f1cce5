import assert from 'node:assert/strict';
import { test } from 'node:test';
import { t } from '../../src/js/core/site/messages.js';

test('a plural goes by its exact case, then by its category, and writes its number', () => {
  const pattern = 'You have {count, plural, =0 {no moves} one {# move} other {# moves}}, #1.';
  assert.deepEqual(
    [0, 1, 1200].map((count) => t(pattern, { count })),
    ['You have no moves, #1.', 'You have 1 move, #1.', 'You have 1,200 moves, #1.'],
  );
});

test('selects and plurals nest, and a case can be empty', () => {
  const pattern = '{hinted, select, true {{count, plural, one {A hint} other {# hints}} for {name}} other {}}!';
  assert.equal(t(pattern, { hinted: true, count: 2, name: 'Ann' }), '2 hints for Ann!');
  assert.equal(t(pattern, { hinted: false, count: 2, name: 'Ann' }), '!');
});

test('an argument stays text', () => {
  assert.equal(t('{a} and {b}', { a: '{b} # $&', b: 'constructor' }), '{b} # $& and constructor');
});
