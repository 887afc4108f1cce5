// The clues of a puzzle that is being entered. What is particular to a game is in games/, in a file of that game's name.
import { playableClueLayer } from '../../core/games/clues.js';
import { part, setText } from '../../core/play/dom.js';
import { playWithClues } from '../../core/play/position.js';

/**
 * @typedef {object} Workspace
 * @property {number} order
 * @property {() => number[][]} selected the rows and columns of the selected cells, from 1
 * @property {() => any} clues
 * @property {(clues: object) => void} change
 * @property {(sentence: string) => void} say
 *
 * @typedef {object} GameEditor
 * @property {(clues: any, order: number) => Partial<import('../../core/games/clues.js').ClueView>} shapes for clues
 *   that may be unfinished, which the server would refuse
 * @property {((workspace: Workspace) => {help: string, controls: HTMLElement[], selectsSeveral?: boolean}) | null} tools
 */

/**
 * The sides between cells of different groups.
 * @param {number} order
 * @param {(cell: number) => number} groupOf
 */
export const bordersBetween = (order, groupOf) =>
  [...Array(order ** 2).keys()].flatMap((cell) => {
    const [x, y] = [cell % order, Math.floor(cell / order)];
    return [
      ...(x && groupOf(cell) !== groupOf(cell - 1) ? [{ x1: x, y1: y, x2: x, y2: y + 1 }] : []),
      ...(y && groupOf(cell) !== groupOf(cell - order) ? [{ x1: x, y1: y, x2: x + 1, y2: y }] : []),
    ];
  });

/**
 * @param {string} text
 * @param {string} name
 * @param {() => void} onclick
 */
export const toolButton = (text, name, onclick) =>
  Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'button',
    textContent: text,
    ariaLabel: name,
    title: name,
    onclick,
  });

/**
 * @param {string} rules
 * @param {number} order
 * @param {import('../../core/play/grid.js').Grid} grid
 * @param {() => void} onChange
 */
export async function createClueEditor(rules, order, grid, onChange) {
  /** @type {GameEditor} */
  const game = await import(`./games/${rules}.js`);
  const empty = { rules, clues: {}, numbersOnly: false, borders: [], glyphs: [], labels: [], houses: [], spoken: [] };
  const layer = await playableClueLayer({ ...empty });
  playWithClues(layer);

  /** @param {object} clues */
  function show(clues) {
    Object.assign(layer.view, { ...empty, clues, ...game.shapes(clues, order) });
    layer.drawOn(part('board'), order);
    grid.redraw();
  }

  /** @param {object} clues */
  function change(clues) {
    show(clues);
    onChange();
  }

  const tools = game.tools?.({
    order,
    selected: () => [...grid.view.selected].map((cell) => [Math.floor(cell / order) + 1, (cell % order) + 1]),
    clues: () => layer.view.clues,
    change,
    say: grid.actions.say,
  });
  if (tools) {
    part('clue-tools').append(...tools.controls);
    setText(part('clue-help'), tools.help);
    part('clue-editor').hidden = false;
  }
  show({});
  return { layer, change, selectsSeveral: Boolean(tools?.selectsSeveral) };
}
