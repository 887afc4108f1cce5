// One drill after another: ask, judge, explain.
import { part } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';
import { createExplainer, switchBetween } from '../explainer.js';
import { createQuestionGrid, marked, say } from '../question-grid.js';
import { createSender } from '../requests.js';

/**
 * @typedef {{id: number, title: string, places: boolean, returning: boolean, grid: number[][], notes: number[][][]}} Drill
 * @typedef {{verdict: string, explanation: import('../learn/scenes.js').Show, missesDue: number}} Outcome
 * @typedef {{row: number, col: number, value: number}} Note
 */

/** Absent on the page of misses, which has every technique. */
const { technique } = part('drill').dataset;
const prompt = part('prompt');
const [placing, crossingOut] = ['place', 'cross-out'].map((id) => /** @type {HTMLInputElement} */ (part(id)));

/** @type {Drill} */
let drill;
/** @type {Outcome | undefined} */
let outcome;
let answered = 0;
let right = 0;

/** @param {import('../question-grid.js').Place | null} place */
const notesAt = (place) => (place ? drill.notes[place.row - 1][place.col - 1] : []);

const grid = createQuestionGrid({
  label: t('drill.board'),
  usable: notesAt,
  onSymbol(value, cursor) {
    if (!cursor || !notesAt(cursor).length) say(prompt, t('drill.chooseCell'));
    else if (!notesAt(cursor).includes(value)) say(prompt, t('drill.notANote', { symbol: marked(value) }));
    else answer(placing.checked ? 'place' : 'cross-out', { ...cursor, value });
  },
  onCommand(command) {
    if (command !== 'notes' || drill.places) return;
    const other = placing.checked ? crossingOut : placing;
    other.checked = true;
    say(prompt, other === placing ? t('drill.action.nowPlacing') : t('drill.action.nowCrossingOut'));
  },
});

const showOnly = switchBetween(['question', 'controls', 'explanation', 'after', 'explain']);
const send = createSender((reason) => say(prompt, reason, 'bad'));
const present = createExplainer(part('explanation'));

async function next() {
  if (!technique && outcome?.missesDue === 0) return location.assign('/drills');
  const dealt = await send('drills', { technique });
  if (!dealt) {
    if (!drill) showOnly('after');
    return;
  }
  const hadFocus = document.activeElement === part('next');
  drill = dealt;
  part('title').textContent = drill.title;
  part('actions').hidden = drill.places;
  (drill.places ? placing : crossingOut).checked = true;
  showOnly('question', 'controls');
  grid.show(drill, null);
  if (drill.returning) say(prompt, drill.places ? t('drill.ask.placeAgain') : t('drill.ask.crossOutAgain'));
  else say(prompt, drill.places ? t('drill.ask.place') : t('drill.ask.crossOut'));
  if (hadFocus) prompt.focus();
}

/**
 * @param {'place' | 'cross-out' | 'give-up'} action
 * @param {Note} [note]
 */
async function answer(action, note) {
  /** @type {Outcome | null} */
  const judged = await send(`drills/${drill.id}/answers`, { action, ...note });
  if (!judged) return;
  if (judged.verdict === 'unproven') return say(prompt, t('drill.unproven'));
  outcome = judged;
  const placed = action === 'place';
  if (note && judged.verdict === 'right') {
    right++;
    say(prompt, confirmation(note, placed), 'good');
    grid.mark({ candidates: [{ ...note, role: placed ? 'place' : 'remove' }] });
    showOnly('question', 'after', 'explain');
    part('next').focus();
  } else {
    if (note) say(prompt, correction(note, placed), 'bad');
    else say(prompt, t('drill.givenUp'));
    explain();
  }
  part('tally').textContent = t('drill.tally', { right, answered: ++answered });
}

/**
 * @param {Note} note
 * @param {boolean} placed
 */
function confirmation({ row, col, value }, placed) {
  const symbol = marked(value);
  return placed ? t('drill.right.placed', { row, col, symbol }) : t('drill.right.crossedOut', { row, col, symbol });
}

/**
 * @param {Note} note
 * @param {boolean} placed
 */
function correction({ row, col, value }, placed) {
  const symbol = marked(value);
  return placed ? t('drill.wrong.placed', { row, col, symbol }) : t('drill.wrong.crossedOut', { row, col, symbol });
}

function explain() {
  if (!outcome) return;
  showOnly('explanation', 'after');
  present({
    show: outcome.explanation,
    opening: t('drill.reasoning.opening'),
    closing: t('drill.reasoning.closing'),
  }).openAtStep(1);
}

part('give-up').addEventListener('click', () => answer('give-up'));
part('explain').addEventListener('click', explain);
part('next').addEventListener('click', next);
next();
