import { merge } from '../../src/js/core/play/merge.js';
import { blankGame } from '../../src/js/core/play/state.js';

export const GIVENS = [
  [1, 0, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 0],
  [0, 0, 0, 2],
];

/** The routes' behaviour over one attempt, in memory: versions, a repeated batch, and 409. */
export function memoryServer(givens = GIVENS) {
  const attempt = {
    id: 7,
    version: 0,
    status: 'playing',
    givens,
    entries: givens.map((row) => row.map(() => 0)),
    notes: givens.map((row) => row.map(() => [])),
    tints: [],
    elapsedMillis: 0,
    activeMillis: 0,
  };
  let lastMoves;
  return {
    attempt,
    answer(batch) {
      const whole = () => structuredClone(attempt);
      const receipt = () => ({
        ok: true,
        status: 200,
        body: { version: attempt.version, status: attempt.status, elapsedMillis: 0 },
      });
      if (!batch) return { ok: true, status: 200, body: whole() };
      if (batch.version === attempt.version - 1 && JSON.stringify(batch.moves) === lastMoves) return receipt();
      if (batch.version !== attempt.version) return { ok: false, status: 409, body: whole() };
      for (const { row, col, value, notes, tint } of batch.moves) {
        if (tint) attempt.tints.push({ row, col, tint });
        else if (notes) attempt.notes[row - 1][col - 1] = notes;
        else attempt.entries[row - 1][col - 1] = value;
      }
      attempt.version++;
      lastMoves = JSON.stringify(batch.moves);
      return receipt();
    },
  };
}

export function gameOf({ attempt } = memoryServer()) {
  const game = blankGame(attempt.id, attempt.givens);
  merge(game, structuredClone(attempt), 0);
  return game;
}
