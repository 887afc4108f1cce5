import { finishingMoves } from './latin.js';
import { ADMIN_PASSWORD } from './site.js';

// Short cuts through the JSON routes. Each shares the cookies of the page that it is given.

async function json(response) {
  if (!response.ok()) throw new Error(`${response.url()} answered ${response.status()}: ${await response.text()}`);
  const body = await response.text();
  return body ? JSON.parse(body) : null;
}

export const get = async (page, path) => json(await page.request.get(path));
export const post = async (page, path, data = {}) => json(await page.request.post(path, { data }));

/** Today's puzzle of that order: 6 is the easy one, 10 the open one. */
export async function daily(page, order = 6) {
  const { puzzles } = await get(page, '/api/daily');
  return puzzles.find((puzzle) => puzzle.order === order);
}

export const startAttempt = (page, puzzleId) => post(page, `/api/puzzles/${puzzleId}/attempt`);

/** Solves a puzzle in one batch, and returns the solved attempt. */
export async function solvePuzzle(page, puzzleId) {
  const { id, version, givens } = await startAttempt(page, puzzleId);
  await post(page, `/api/attempts/${id}/moves`, { version, moves: finishingMoves(givens) });
  return get(page, `/api/attempts/${id}`);
}

export const register = (page, name, password = 'a long enough password') =>
  post(page, '/api/account', { name, password });

export const signInAsAdmin = (page) => post(page, '/api/session', { name: 'admin', password: ADMIN_PASSWORD });
