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

/** The names in use. */
export function names() {
  try {
    return Object.keys(localStorage).flatMap((key) => /^quasigrid\.(.+)/.exec(key)?.[1] ?? []);
  } catch {
    return [];
  }
}
