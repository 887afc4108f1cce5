// The games on this device. The working copy is in localStorage, which tabs share and can read and write at once.
// Browsers may take a minute to put that on disk, so each change also goes to IndexedDB, with strict durability.
import { keep, names, parse, read } from './storage.js';

/** @typedef {import('./state.js').Game} Game */

const STORE = 'games';

/** Opening IndexedDB can hang, and must not keep the board from opening. */
const RECOVERY_TIMEOUT_MILLIS = 3000;

/** @param {number} id */
const nameOf = (id) => `attempt.${id}`;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @type {Promise<IDBDatabase> | null} */
let connection = null;

async function openStore() {
  if (!connection) {
    const request = indexedDB.open('quasigrid', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    connection = resultOf(request);
  }
  try {
    return (await connection).transaction(STORE, 'readwrite', { durability: 'strict' }).objectStore(STORE);
  } catch (error) {
    // Safari closes the connection of a tab that has been in the background.
    connection = null;
    throw error;
  }
}

/** @type {Map<number, string | null>} The changes that IndexedDB has yet to be given. */
const unwritten = new Map();
let writing = false;

/** Changes made while a transaction is running are batched into the next one. */
async function writeThrough() {
  if (writing) return;
  writing = true;
  try {
    while (unwritten.size) {
      const store = await openStore().catch(openStore);
      for (const [id, text] of unwritten) {
        if (text === null) store.delete(id);
        else store.put(text, id);
      }
      unwritten.clear();
      await new Promise((resolve) => (store.transaction.oncomplete = store.transaction.onabort = resolve));
    }
  } catch {
    // IndexedDB is blocked or broken. The working copy is unaffected, and the next change tries again.
  }
  writing = false;
}

/** @param {number} id */
export const readGame = (id) => read(nameOf(id));

/**
 * @param {number} id
 * @param {string | null} text null removes it
 * @returns {boolean} whether it was kept
 */
export function keepGame(id, text) {
  unwritten.set(id, text);
  writeThrough();
  return keep(nameOf(id), text);
}

async function restoreNewer() {
  for (const text of await resultOf((await openStore()).getAll())) {
    const { id, changedAt } = JSON.parse(text);
    if (changedAt > (parse(readGame(id))?.changedAt ?? 0)) keep(nameOf(id), text);
  }
}

/** @type {Promise<unknown> | undefined} */
let recovery;

/** Brings back what localStorage lost when the browser was killed. A page awaits this before it reads a game. */
export const recoverGames = () =>
  (recovery ??= Promise.race([
    restoreNewer().catch(() => {}),
    new Promise((resolve) => setTimeout(resolve, RECOVERY_TIMEOUT_MILLIS)),
  ]));

/** @returns {Game[]} latest first */
export const storedGames = () =>
  names()
    .filter((name) => name.startsWith('attempt.'))
    .map((name) => parse(read(name)))
    .filter((game) => game?.queue)
    .sort((a, b) => b.heardAt - a.heardAt);

/** Safari may evict a site that is unused for seven days. Firefox (empty `vendor`) is skipped: it would prompt. */
export function askToPersist() {
  if (navigator.vendor) navigator.storage?.persist().catch(() => {});
}
