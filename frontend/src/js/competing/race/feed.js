// Keeps a page up to date with its race. Over HTTP/1.1 a browser has only six connections to a site, so just one tab holds
// a stream of server-sent events: the last to be looked at, unless its round is over. The others poll.
import { call } from '../../core/play/api.js';

/**
 * @typedef {{name: string, seat: number | null, filled: number, rank: number | null, millis: number | null, score: number, you: boolean,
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
/** Well within a countdown, so that nobody starts a round late. */
const POLL_MILLIS = 2000;
/** Often enough for the server not to count the player as away. */
const HIDDEN_POLL_MILLIS = 10_000;
/** Time enough to send an invitation from another app. A tab that stays hidden then stops, so that no round waits for it. */
const HIDDEN_PRESENCE_MILLIS = 180_000;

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
  let disconnections = 0;
  /** @type {Race | undefined} */
  let latest;
  let hiddenAt = Date.now();
  let anotherTabStreams = false;
  const tabs = new BroadcastChannel('race-stream');

  const wantsStream = () => !document.hidden && !anotherTabStreams && latest?.state !== 'finished';
  const pollMillis = () =>
    document.hidden ? HIDDEN_POLL_MILLIS : Math.min(POLL_MILLIS, latest?.millisToStart ?? Infinity);

  /** @param {Race} race */
  function show(race) {
    events++;
    latest = race;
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
    disconnections++;
    stream?.close();
    stream = undefined;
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

  function resume() {
    disconnect();
    if (wantsStream()) connect();
    else if (!document.hidden || Date.now() - hiddenAt < HIDDEN_PRESENCE_MILLIS) poll();
  }

  function connect() {
    tabs.postMessage(id);
    stream = new EventSource(`/api/races/${id}/events?seconds=${STREAM_SECONDS}`);
    stream.onmessage = ({ data }) => {
      failures = 0;
      schedule(poll, LONGEST_SILENCE_MILLIS);
      show(JSON.parse(data));
      dropUnwantedStream();
    };
    // EventSource gives up on any refusal, and does not say why. A plain request does, and serves until a stream works.
    stream.onerror = poll;
    schedule(poll, LONGEST_SILENCE_MILLIS);
  }

  function dropUnwantedStream() {
    if (!stream || wantsStream()) return;
    disconnect();
    schedule(resume, pollMillis());
  }

  async function poll() {
    disconnect();
    const before = disconnections;
    const { ok, status, retryMillis } = await request(`races/${id}`);
    if (disconnections !== before) return;
    if (status === 404) {
      listeners.forEach((listener) => listener.closed());
      return;
    }
    listeners.forEach((listener) => listener.connected(ok));
    if (ok && !wantsStream()) return schedule(resume, pollMillis());
    const backoff = failures && Math.min(FIRST_RETRY_MILLIS * 2 ** (failures - 1), LONGEST_RETRY_MILLIS);
    failures++;
    schedule(resume, Math.max(retryMillis, backoff) * (1 + Math.random() / 2));
  }

  function takeOverStream() {
    anotherTabStreams = false;
    resume();
  }

  tabs.onmessage = () => {
    anotherTabStreams = true;
    dropUnwantedStream();
  };
  addEventListener('online', resume);
  addEventListener('focus', () => anotherTabStreams && takeOverStream());
  addEventListener('pagehide', disconnect);
  addEventListener('pageshow', ({ persisted }) => persisted && takeOverStream());
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) return takeOverStream();
    hiddenAt = Date.now();
    dropUnwantedStream();
  });
  resume();

  return {
    /** @param {Partial<RaceListener>} listener */
    subscribe: (listener) => listeners.push({ show() {}, connected() {}, closed() {}, ...listener }),
    /**
     * @param {string} action such as start or leave
     * @param {object} data
     */
    act: (action, data) => request(`races/${id}/${action}`, data),
  };
}
