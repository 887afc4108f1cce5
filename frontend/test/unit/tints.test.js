import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tintingOf } from '../../src/js/core/board/tints.js';
import { acknowledge, merge, nextBatch } from '../../src/js/core/play/merge.js';
import { maskOf, moveOf, notesSlot, writesOf } from '../../src/js/core/play/position.js';
import { blankGame, redo, restart, undo, upgraded } from '../../src/js/core/play/state.js';
import { clearTints, tintsAt, toggleCellTint, toggleNoteTint } from '../../src/js/core/play/tints.js';
import { boardAfter, describe } from '../../src/js/competing/replay/timeline.js';
import { gameOf, memoryServer } from '../support/games.js';

const tint = (colour, cell, ...notes) => ({ colour, cell, notes });

test('a tint goes to every selected cell unless all have it, givens too, and can be undone', () => {
  const game = gameOf();
  toggleCellTint(game, [1], 2);
  toggleCellTint(game, [0, 1], 2);
  assert.deepEqual([tintsAt(game, 0), tintsAt(game, 1)], [[tint(2, true)], [tint(2, true)]]);
  toggleCellTint(game, [0, 1], 2);
  assert.deepEqual(tintsAt(game, 0), []);
  for (const change of [restart, (later) => clearTints(later, [0])]) {
    undo(game);
    assert.deepEqual(tintsAt(game, 0), [tint(2, true)]);
    change(game);
    assert.deepEqual(tintsAt(game, 0), []);
  }
});

test('tinting a note writes it in the same step, and untinting leaves it', () => {
  const game = gameOf();
  toggleNoteTint(game, [0, 8], 4, 3);
  assert.deepEqual([tintsAt(game, 0), tintsAt(game, 8)], [[], [tint(4, false, 3)]]);
  undo(game);
  assert.ok(game.slots.every((slot) => !slot));
  redo(game);
  toggleNoteTint(game, [8], 4, 3);
  assert.deepEqual([tintsAt(game, 8), game.slots[notesSlot(game, 8)]], [[], maskOf([3])]);
});

test('the tints of two devices merge target by target, removals included', () => {
  const server = memoryServer();
  server.answer({ version: 0, moves: [{ row: 3, col: 1, tint: tint(1, true, 4) }] });
  const game = gameOf(server);
  toggleCellTint(game, [8], 1);
  toggleNoteTint(game, [8], 1, 2);
  server.answer({ version: 1, moves: [tint(1, true, 3), tint(2, true)].map((one) => ({ row: 3, col: 1, tint: one })) });

  assert.deepEqual(merge(game, server.attempt, 0), []);
  server.answer(nextBatch(game));
  for (const device of [game, gameOf(server)])
    assert.deepEqual(tintsAt(device, 8), [tint(1, false, 2, 3), tint(2, true)]);
});

test('a tint survives the trip to JSON and back at the largest order', () => {
  const game = blankGame(1, Array(30).fill(Array(30).fill(0)));
  const move = { row: 30, col: 30, tint: tint(4, true, 1, 30) };
  assert.deepEqual(moveOf(game, writesOf(game, move)[0]), move);
});

test('a game that the first release stored sends its queue, and takes tints', () => {
  const slots = Object.assign(Array(32).fill(0), { 1: 2, 24: 4 });
  const queue = [
    [1, 2],
    [24, 4],
  ];
  const game = upgraded({ ...gameOf(), slots, saved: Array(32).fill(0), checkpoint: [...slots], queue });
  toggleCellTint(game, [15], 4);

  assert.deepEqual(nextBatch(game).moves, [
    { row: 1, col: 2, value: 2 },
    { row: 3, col: 1, notes: [3] },
    { row: 4, col: 4, tint: tint(4, true) },
  ]);
  acknowledge(game, { version: 1, status: 'playing', elapsedMillis: 0 }, 0);
  assert.deepEqual(game.saved, game.slots);
  assert.equal(game.checkpoint.length, game.slots.length);
});

test('tints are spoken, but not those of hidden notes', () => {
  assert.deepEqual(tintingOf([tint(1, true, 2, 4), tint(3, false, 2)], [1, 2], 'letters'), {
    cell: '1',
    notes: { 2: '1 3' },
    spoken: 'blue cell, blue and purple note B',
  });
});

test('a replay shows the latest of each colour in a cell', () => {
  const steps = [tint(2, true), tint(1, false, 2), tint(2, false)].map((one) => ({ row: 2, col: 1, tint: one }));
  assert.deepEqual(boardAfter(2, steps, 2).tints[2], [tint(1, false, 2), tint(2, true)]);
  assert.deepEqual(boardAfter(2, steps, 3).tints[2], [tint(1, false, 2), tint(2, false)]);
  assert.equal(describe(steps[0]), 'changed what is orange in row 2, column 1');
});
