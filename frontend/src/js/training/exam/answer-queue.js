// A mock's answers on their way to the server. They are kept on the device until it has them, so a reload loses none.
import { keep, parse, read } from '../../core/play/storage.js';
import { deliver } from '../requests.js';

/**
 * A change to one question, as the route takes it.
 * @typedef {{number: number, millisLeft: number, value?: number, flagged?: boolean, millis?: number}} Change
 */

/** @param {number} examId */
const storageName = (examId) => `exam.${examId}`;

/**
 * The changes that this device has not got through.
 * @param {number} examId
 * @returns {Change[]}
 */
export const storedChanges = (examId) => parse(read(storageName(examId))) ?? [];

/** @param {number} examId */
export const forgetChanges = (examId) => keep(storageName(examId), null);

/**
 * @param {number} examId
 * @param {object} listeners
 * @param {(exam: any) => void} listeners.onSaved gets the exam as the server has it now
 * @param {() => void} listeners.onRetry
 * @param {() => void} listeners.onRefused the mock has ended or the player has signed out, and sending stops
 */
export function createAnswerQueue(examId, { onSaved, onRetry, onRefused }) {
  const changes = storedChanges(examId);
  const store = () => keep(storageName(examId), changes.length ? JSON.stringify(changes) : null);

  async function sendAll() {
    while (changes.length) {
      const { ok, status, body } = await deliver(`exams/${examId}/answers`, changes[0], onRetry);
      // A change that the server cannot read is dropped, so that it does not hold up those behind it.
      if (!ok && status !== 400) return onRefused();
      changes.shift();
      store();
      if (ok) onSaved(body);
    }
  }

  let sending = sendAll();
  return {
    /** In the order in which they were made. */
    waiting: () => changes,
    /** @param {Change} change */
    add(change) {
      changes.push(change);
      store();
      sending = sending.then(sendAll);
    },
    /** Resolves once the server has accepted or refused everything. */
    drained: () => sending,
  };
}
