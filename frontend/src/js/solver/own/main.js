// The page for entering a puzzle: check it, then play it, share it or see its solution.
import { createBoard } from '../../core/board/board.js';
import { call } from '../../core/play/api.js';
import { part, setText, sheetOpener } from '../../core/play/dom.js';
import { share } from '../../core/play/result.js';
import { addressOf, showOffer, squareIn } from './address.js';
import { createEditor } from './editor.js';
import { createReport } from './report.js';
import { watchSources } from './source.js';

const order = Number(part('game').dataset.order);
const { rules } = part('game').dataset;
const editor = await createEditor(order, rules);
const report = createReport(editor.grid);
const openSolution = sheetOpener('solution');

/** Counts the changes to the givens, so that an answer about earlier ones is dropped. */
let revision = 0;
/** The revision about which a request is under way. A second press must not send another. */
let asking = -1;

/**
 * Posts the givens.
 * @param {string} path
 * @returns {Promise<any>} the answer; null if it was a refusal, which is shown, or is out of date
 */
async function ask(path) {
  if (asking === revision) return null;
  const asked = (asking = revision);
  const { ok, body } = await call(path, { rules, givens: editor.givens(), clues: editor.clueLayer?.view.clues });
  if (asked !== revision) return null;
  asking = -1;
  if (!ok) report.refuse(body.detail);
  return ok ? body : null;
}

async function check() {
  if (asking === revision) return;
  report.checking();
  const analysis = await ask('puzzles/analysis');
  if (!analysis) return;
  showOffer(analysis.offer, { givens: editor.givens(), symbols: [] });
  report.verdict(analysis);
}

async function play() {
  const puzzle = await ask('puzzles');
  if (!puzzle) return;
  // A begun puzzle opens on its grid. If this fails, its page offers Start.
  await call(`puzzles/${puzzle.id}/attempt`, {});
  location.assign(puzzle.url);
}

async function shareLink() {
  const puzzle = await ask('puzzles');
  if (!puzzle) return;
  const url = location.origin + puzzle.url;
  report.shared(await share(url), url);
}

async function reveal() {
  const solved = await ask('solve');
  if (!solved) return;
  if (!solved.grid) return report.refuse(solved.reason);
  openSolution();
  const frame = part('solution-board');
  const picture = { givens: editor.givens(), entries: solved.grid, symbols: editor.settings.symbols };
  createBoard(frame, { order, label: frame.dataset.label, clues: editor.clueLayer }).draw(picture);
}

/** @param {import('./address.js').Square} square */
function load(square) {
  // A grid that names no game is taken to be of this page's, if it has the same size.
  const sameGame = (square.clueView?.rules ?? rules) === rules;
  if (square.givens.length !== order || !sameGame) return location.assign(addressOf(square));
  editor.load(square);
  setText(part('reading'), square.reading ?? '');
  part('reading').hidden = !square.reading;
  setText(part('renamed-symbols'), square.symbols.map((symbol, index) => `${symbol} → ${index + 1}`).join(', '));
  part('renamed').hidden = square.symbols.every((symbol, index) => symbol === String(index + 1));
  check();
}

function loadFromAddress() {
  const square = squareIn(location.hash, order, rules);
  if (!square) return;
  // Or reloading would undo whatever is typed from now on.
  history.replaceState(null, '', location.pathname + location.search);
  load(square);
}

editor.onChange(() => {
  revision++;
  report.clear();
  part('reading').hidden = true;
});
Object.assign(editor.grid.actions.commands, {
  check,
  play,
  reveal,
  share: shareLink,
  size: sheetOpener('size'),
  source: watchSources(load),
});
addEventListener('hashchange', loadFromAddress);
loadFromAddress();
