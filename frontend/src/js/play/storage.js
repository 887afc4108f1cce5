// The device's storage, which may be full or blocked. Play goes on without it.

/** @param {string} name */
export function read(name) {
  try {
    return localStorage.getItem(`quasigrid.${name}`);
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {string | null} text null removes it
 * @returns {boolean} whether it was kept
 */
export function keep(name, text) {
  try {
    if (text === null) localStorage.removeItem(`quasigrid.${name}`);
    else localStorage.setItem(`quasigrid.${name}`, text);
    return true;
  } catch {
    return false;
  }
}

/** @param {string | null} text */
export function parse(text) {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return null;
  }
}

/** @param {number} attemptId */
export const gameName = (attemptId) => `attempt.${attemptId}`;

/** @returns {import('./state.js').Game[]} the games on this device, latest first */
export function storedGames() {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith('quasigrid.attempt.'))
      .map((key) => parse(localStorage.getItem(key)))
      .filter((game) => game?.queue)
      .sort((a, b) => b.heardAt - a.heardAt);
  } catch {
    return [];
  }
}
