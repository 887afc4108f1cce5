// Keeps a page up to date with its race, over server-sent events.
import { call } from '../../core/play/api.js';

/**
 * @typedef {{name: string, filled: number, rank: number | null, millis: number | null, score: number, you: boolean,
 *   host: boolean, away: boolean}} Standing
 * @typedef {{url: string, state: 'waiting' | 'countdown' | 'running' | 'finished', round: number,
 *   millisToStart: number | null, puzzleId: number | null, holes: number | null, players: Standing[]}} Race
 * @typedef {{show: (race: Race) => void, connected: (is: boolean) => void, closed: () => void}} RaceListener
 * @typedef {ReturnType<typeof createFeed>} Feed
 */

/** An open stream counts as presence, and the server cannot tell when a phone loses its signal. So streams are short. */
const STREAM_SECONDS = 60;
/** The server sends the race every ten seconds. */
const LONGEST_SILENCE_MILLIS = 15_000;
const FIRST_RETRY_MILLIS = 500;
const LONGEST_RETRY_MILLIS = 5000;

/** @param {string} id */
export function createFeed(id) {
  /** @type {RaceListener[]} */
  const listeners = [];
  /** @type {EventSource | undefined} */
  let stream;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  let failures = 0;
  let events = 0;

  /** @param {Race} race */
  function show(race) {
    events++;
    for (const listener of listeners) {
      listener.connected(true);
      listener.show(race);
    }
  }

  /**
   * Shows the answer, unless an event has overtaken it.
   * @param {string} path
   * @param {object} [data]
   */
  async function request(path, data) {
    const before = events;
    const answer = await call(path, data);
    if (answer.ok && events === before) show(answer.body);
    return answer;
  }

  function disconnect() {
    stream?.close();
    clearTimeout(timer);
  }

  /**
   * @param {() => void} action
   * @param {number} millis
   */
  function schedule(action, millis) {
    clearTimeout(timer);
    timer = setTimeout(action, millis);
  }

  function connect() {
    disconnect();
    stream = new EventSource(`/api/races/${id}/events?seconds=${STREAM_SECONDS}`);
    stream.onmessage = ({ data }) => {
      failures = 0;
      schedule(recover, LONGEST_SILENCE_MILLIS);
      show(JSON.parse(data));
    };
    stream.onerror = recover;
    schedule(recover, LONGEST_SILENCE_MILLIS);
  }

  /** EventSource gives up on any refusal, and does not say why. A plain request does, and serves until a stream works. */
  async function recover() {
    disconnect();
    const failed = stream;
    const { ok, status, retryMillis } = await request(`races/${id}`);
    if (stream !== failed) return;
    if (status === 404) {
      listeners.forEach((listener) => listener.closed());
      return;
    }
    listeners.forEach((listener) => listener.connected(ok));
    const backoff = failures && Math.min(FIRST_RETRY_MILLIS * 2 ** (failures - 1), LONGEST_RETRY_MILLIS);
    failures++;
    schedule(connect, Math.max(retryMillis, backoff) * (1 + Math.random() / 2));
  }

  addEventListener('online', connect);
  addEventListener('pagehide', disconnect);
  addEventListener('pageshow', ({ persisted }) => persisted && connect());
  // A phone may have dropped the stream while the page was in the background.
  document.addEventListener('visibilitychange', () => document.hidden || connect());
  connect();

  return {
    /** @param {Partial<RaceListener>} listener */
    subscribe: (listener) => listeners.push({ show() {}, connected() {}, closed() {}, ...listener }),
    /** @param {string} action such as start or leave */
    act: (action) => request(`races/${id}/${action}`, {}),
  };
}
