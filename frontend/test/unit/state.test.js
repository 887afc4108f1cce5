import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  maskOf,
  moveOf,
  notesSlot,
  analyse,
  symbolsIn,
  visibleNotes,
  writesOf,
} from '../../src/js/core/play/position.js';
import { duplicateSentence, lineSentence, spoken } from '../../src/js/core/play/sentences.js';
import {
  blankGame,
  commit,
  erase,
  fillNotes,
  redo,
  restart,
  returnToCheckpoint,
  toggleNote,
  undo,
} from '../../src/js/core/play/state.js';
import { gameOf } from '../support/games.js';

const notesAt = (game, cell, autoClean = true) => symbolsIn(visibleNotes(game, analyse(game), cell, autoClean));

test('an analysis finds duplicates, what each line lacks and how many of each symbol remain', () => {
  const game = gameOf();
  commit(game, [
    [2, 1],
    [5, 3],
  ]);
  const board = analyse(game);
  assert.deepEqual([...board.conflicts], [0, 2, 6]);
  assert.deepEqual(symbolsIn(board.rowMissing[1]), [2, 4]);
  assert.deepEqual(symbolsIn(board.colMissing[3]), [1, 3, 4]);
  assert.deepEqual(board.remaining, [2, 3, 3, 4]);
  assert.equal(board.repeated, maskOf([1]));
  assert.equal(
    spoken(duplicateSentence(game, board, 2), 'letters'),
    'Duplicate: A is also at row 1, column 1 and row 2, column 3.',
  );
  assert.equal(
    spoken(lineSentence(game, board, 5, 'Row'), 'numbers'),
    'Row 2: blank, 3, 1 duplicate, blank. Missing: 2, 4.',
  );
});

test('a full grid is complete only without duplicates', () => {
  const game = blankGame(1, [
    [1, 0],
    [0, 0],
  ]);
  commit(game, [
    [1, 2],
    [2, 2],
    [3, 2],
  ]);
  assert.deepEqual([analyse(game).full, analyse(game).complete], [true, false]);
  commit(game, [[3, 1]]);
  assert.equal(analyse(game).complete, true);
});

test('a given cannot be written to, and a move that changes nothing is not a step', () => {
  const game = gameOf();
  assert.equal(
    commit(game, [
      [0, 2],
      [notesSlot(game, 0), 1],
      [1, 0],
    ]),
    false,
  );
  assert.deepEqual([game.queue, game.done], [[], []]);
});

test('undo and redo retrace every kind of step, and a new move ends redo', () => {
  const game = gameOf();
  const boards = [[...game.slots]];
  for (const move of [
    () => fillNotes(game, true),
    () => commit(game, [[1, 2]]),
    () => toggleNote(game, [8, 9], 3),
    () => restart(game),
  ]) {
    assert.ok(move());
    boards.push([...game.slots]);
  }
  for (const expected of boards.toReversed().slice(1)) {
    undo(game);
    assert.deepEqual(game.slots, expected);
  }
  assert.equal(undo(game), undefined);
  for (const expected of boards.slice(1, 3)) {
    redo(game);
    assert.deepEqual(game.slots, expected);
  }
  commit(game, [[2, 3]]);
  assert.equal(redo(game), undefined);
});

test('undo leaves alone what another device has changed since', () => {
  const game = gameOf();
  commit(game, [
    [1, 2],
    [notesSlot(game, 2), maskOf([3])],
  ]);
  game.slots[1] = 4;
  game.slots[notesSlot(game, 2)] = maskOf([3, 4]);
  undo(game);
  assert.equal(game.slots[1], 4);
  assert.deepEqual(notesAt(game, 2, false), [4]);
});

test('a note goes to every selected cell unless all have it', () => {
  const game = gameOf();
  toggleNote(game, [8], 3);
  toggleNote(game, [0, 8, 9], 3);
  assert.deepEqual([notesAt(game, 8), notesAt(game, 9)], [[3], [3]]);
  toggleNote(game, [8, 9], 3);
  assert.deepEqual([notesAt(game, 8), notesAt(game, 9)], [[], []]);
});

test('erasing takes the value first and the notes second', () => {
  const game = gameOf();
  toggleNote(game, [8], 3);
  commit(game, [[8, 4]]);
  erase(game, [8]);
  assert.deepEqual([game.slots[8], notesAt(game, 8)], [0, [3]]);
  erase(game, [8]);
  assert.deepEqual(notesAt(game, 8), []);
});

test('notes filled in beside a wrong entry come back when it is erased', () => {
  const game = gameOf();
  commit(game, [[8, 3]]);
  fillNotes(game, true);
  assert.deepEqual(notesAt(game, 9), [1, 2, 4]);
  erase(game, [8]);
  assert.deepEqual(notesAt(game, 9), [1, 2, 3, 4]);
});

test('filling notes keeps eliminations, and without auto-clean it writes only true candidates', () => {
  const game = gameOf();
  toggleNote(game, [10], 4);
  commit(game, [[8, 3]]);
  fillNotes(game, false);
  assert.deepEqual([notesAt(game, 10, false), notesAt(game, 9, false)], [[4], [1, 2, 4]]);
});

test('returning to a checkpoint is one step that can be undone', () => {
  const game = gameOf();
  commit(game, [[1, 2]]);
  game.checkpoint = [...game.slots];
  commit(game, [
    [1, 3],
    [2, 4],
  ]);
  returnToCheckpoint(game);
  assert.deepEqual(game.slots.slice(1, 3), [2, 0]);
  undo(game);
  assert.deepEqual(game.slots.slice(1, 3), [3, 4]);
});

test('moves survive the trip to JSON and back at the largest order', () => {
  const game = blankGame(
    1,
    Array.from({ length: 30 }, () => Array(30).fill(0)),
  );
  for (const move of [
    { row: 30, col: 29, value: 30 },
    { row: 1, col: 30, notes: [1, 29, 30] },
    { row: 2, col: 1, value: 0 },
  ]) {
    assert.deepEqual(moveOf(game, writesOf(game, move)[0]), move);
  }
  assert.equal(symbolsIn(analyse(game).candidates(0)).length, 30);
});
