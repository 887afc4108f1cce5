import assert from 'node:assert/strict';
import { test } from 'node:test';
import { merge, nextBatch } from '../../src/js/core/play/merge.js';
import { maskOf, notesSlot } from '../../src/js/core/play/position.js';
import { commit, slotsOf, toggleNote } from '../../src/js/core/play/state.js';
import { createSync } from '../../src/js/core/play/sync.js';
import { gameOf, memoryServer } from '../support/games.js';

const NO_ANSWER = { ok: false, status: 0, body: {}, retryMillis: 0 };

const storeOf = (game) => ({ game, update: (change) => change(game) });
const elsewhere = (server, ...moves) => server.answer({ version: server.attempt.version, moves });

test('a merge keeps both sides, and the saved value where they collide', () => {
  const server = memoryServer();
  const game = gameOf(server);
  commit(game, [
    [1, 2],
    [2, 3],
    [4, 4],
  ]);
  toggleNote(game, [8], 2);
  elsewhere(
    server,
    { row: 1, col: 3, value: 4 },
    { row: 1, col: 4, value: 3 },
    { row: 2, col: 1, value: 4 },
    { row: 3, col: 1, notes: [4] },
  );
  assert.deepEqual(merge(game, server.attempt, 0), [2]);
  assert.deepEqual(game.slots.slice(1, 5), [2, 4, 3, 4]);
  assert.deepEqual(game.queue, [
    [1, 2],
    [notesSlot(game, 8), maskOf([2, 4])],
  ]);
});

test('a batch that landed unheard is not mistaken for another device’s move', () => {
  const server = memoryServer();
  const game = gameOf(server);
  commit(game, [[1, 2]]);
  server.answer(nextBatch(game));
  commit(game, [[1, 0]]);
  elsewhere(server, { row: 3, col: 1, value: 4 });
  assert.deepEqual(merge(game, server.attempt, 0), []);
  assert.deepEqual([game.slots[8], game.queue], [4, [[1, 0]]]);
});

test('a server restored from a backup is sent the moves that it lost', async () => {
  const server = memoryServer();
  const game = gameOf(server);
  commit(game, [[1, 2]]);
  await createSync(storeOf(game), { send: async (_, batch) => server.answer(batch) }).flush();
  const restored = memoryServer();
  await createSync(storeOf(game), { send: async (_, batch) => restored.answer(batch) }).refresh();
  assert.equal(restored.attempt.entries[0][1], 2);
});

for (const [name, change] of [
  ['another attempt', { id: 8, version: 5 }],
  ['a restored attempt', { version: 0 }],
]) {
  test(`merging with ${name} keeps the saved entries of both`, () => {
    const server = memoryServer();
    elsewhere(server, { row: 1, col: 2, value: 2 });
    const game = gameOf(server);
    const other = memoryServer();
    elsewhere(other, { row: 1, col: 3, value: 3 });
    merge(game, { ...other.attempt, ...change }, 0);
    assert.deepEqual([game.slots.slice(1, 3), game.queue], [[2, 3], [[1, 2]]]);
  });
}

test('a long queue goes in batches that the server accepts', () => {
  const game = gameOf();
  for (let move = 0; move < 2500; move++) commit(game, [[1, 1 + (move % 2)]]);
  assert.equal(nextBatch(game).moves.length, 2000);
});

test('it waits as long as Retry-After says, and gives up on a refusal without dropping a move', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const game = gameOf();
  commit(game, [[1, 2]]);
  const answers = [
    { ...NO_ANSWER, status: 429, retryMillis: 8000 },
    { ...NO_ANSWER, status: 401 },
  ];
  const statuses = [];
  await createSync(storeOf(game), {
    send: async () => answers.shift(),
    onStatus: (status) => statuses.push(status),
  }).flush();
  for (const [millis, expected] of [
    [7999, 'saving busy'],
    [2001, 'saving busy refused'],
    [60_000, 'saving busy refused'],
  ]) {
    t.mock.timers.tick(millis);
    await new Promise(setImmediate);
    assert.equal(statuses.join(' '), expected);
  }
  assert.deepEqual(game.queue, [[1, 2]]);
});

test('two devices on a network that loses requests and answers end with every move', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  let seed = 1;
  const random = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
  for (let round = 0; round < 200; round++) {
    const server = memoryServer();
    const expected = slotsOf(server.attempt);
    let lossy = true;
    async function send(_, batch) {
      if (lossy && !random(4)) return NO_ANSWER;
      const answer = server.answer(batch);
      return lossy && !random(4) ? NO_ANSWER : answer;
    }
    // Each device has cells and note symbols of its own, so that nothing collides and the outcome is known.
    const devices = [
      [1, 2, 3],
      [4, 5, 7],
    ].map((cells, index) => {
      const game = gameOf(server);
      return { game, cells, note: index + 1, sync: createSync(storeOf(game), { send }) };
    });
    for (let turn = 0; turn < 40; turn++) {
      const { game, cells, note, sync } = devices[random(2)];
      if (random(2)) {
        const cell = cells[random(3)];
        commit(game, [[cell, (expected[cell] = random(5))]]);
      } else {
        toggleNote(game, [8], note);
        expected[notesSlot(game, 8)] ^= maskOf([note]);
      }
      if (random(2)) await sync.flush();
    }
    lossy = false;
    for (const { sync } of [...devices, devices[0]]) await sync.refresh();
    for (const slots of [slotsOf(server.attempt), ...devices.map(({ game }) => game.slots)])
      assert.deepEqual(slots, expected, `round ${round}`);
  }
});

const REFUSED = { ok: false, status: 400, body: {}, retryMillis: 0 };

test('a note that the server refuses keeps no entry back, and stays on the device', async () => {
  const server = memoryServer();
  const game = gameOf(server);
  const send = async (_, batch) => (batch.moves.some(({ notes }) => notes) ? REFUSED : server.answer(batch));
  const sync = createSync(storeOf(game), { send });
  toggleNote(game, [8], 2);
  commit(game, [[1, 2]]);
  assert.equal(await sync.flush(), false);
  commit(game, [[2, 3]]);
  sync.flushUnlessRetrying();
  await new Promise(setImmediate);
  assert.deepEqual(server.attempt.entries[0], [0, 2, 3, 0]);
  assert.deepEqual(game.queue, [[notesSlot(game, 8), maskOf([2])]]);
});

test('with a full log, the move that finishes the grid still goes', async () => {
  const server = memoryServer();
  const game = gameOf(server);
  const finishes = ({ moves }) => moves.some(({ col, value }) => col === 4 && value);
  const sync = createSync(storeOf(game), {
    send: async (_, batch) => (finishes(batch) ? server.answer(batch) : REFUSED),
  });
  commit(game, [[1, 2]]);
  assert.equal(await sync.flush(), false);
  commit(game, [[3, 4]]);
  assert.equal(await sync.flush(), true);
  assert.deepEqual(server.attempt.entries[0], [0, 2, 0, 4]);
});
