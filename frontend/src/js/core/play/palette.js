// The controls for colouring. The page loads this when it is asked for, or when the board has a tint.
import { setAttribute } from '../board/board.js';
import { COLOUR_NAMES, tintingOf } from '../board/tints.js';
import { t } from '../site/messages.js';
import { loadStylesheet, part } from './dom.js';
import { COLOURS, analyse, symbolsIn, visibleNotes } from './position.js';
import { cellName } from './sentences.js';
import { clearTints, tintsAt, toggleCellTint, toggleNoteTint } from './tints.js';

/** @typedef {import('./state.js').Game} Game */

await loadStylesheet('tints');

/**
 * Adds the commands for colouring, and has the grid draw tints.
 * @param {import('./store.js').Store} store
 * @param {import('./grid.js').Grid} grid
 * @param {import('./settings.js').Settings} settings
 */
export function attachPalette(store, { view, actions, speak, redraw }, settings) {
  const { commands } = actions;
  const { dismiss } = commands;
  const swatches = [...part('palette').querySelectorAll('[data-tints]')];
  let colour = 1;

  /** @param {boolean} open */
  function setOpen(open) {
    const focusWasInside = part('palette').contains(document.activeElement);
    view.enterInstead = open ? colourNote : null;
    part('palette').hidden = !open;
    setAttribute(part('colour'), 'aria-pressed', String(open));
    setAttribute(part('keypad'), 'data-colour', open ? String(colour) : undefined);
    swatches.forEach((swatch, index) => setAttribute(swatch, 'aria-pressed', String(index + 1 === colour)));
    if (focusWasInside && !open) part('colour').focus();
  }

  /** @param {number} chosen */
  function choose(chosen) {
    colour = chosen;
    setOpen(true);
    const name = COLOUR_NAMES[colour - 1];
    actions.say(view.noting ? t('colours.onForNotes', { colour: name }) : t('colours.on', { colour: name }));
  }

  /** @param {number} cell */
  function shownNotes(cell) {
    const board = analyse(store.game);
    return board.values[cell] ? [] : symbolsIn(visibleNotes(store.game, board, cell, settings.autoClean));
  }

  /**
   * Changes the selected cells, and says what has become of them.
   * @param {(game: Game, cells: number[]) => boolean} change
   */
  function paint(change) {
    const cells = [...view.selected];
    const changed = actions.play((game) => change(game, cells));
    if (changed === undefined) return false;
    const { spoken } = tintingOf(tintsAt(store.game, view.cursor), shownNotes(view.cursor), settings.symbols);
    const cell = cellName(store.game, view.cursor);
    if (cells.length > 1)
      speak(changed ? t('colours.changedCells', { count: cells.length }) : t('play.move.unchanged'));
    else speak(spoken ? t('colours.at', { cell, description: spoken }) : t('colours.noneAt', { cell }));
    return changed;
  }

  const colourCell = () => paint((game, cells) => toggleCellTint(game, cells, colour));

  /**
   * A colour goes to the selected cells. While Notes is on it waits instead for the symbol of a note.
   * @param {number} chosen
   */
  function press(chosen) {
    choose(chosen);
    if (!view.noting) colourCell();
  }

  /** @param {number} value */
  function colourNote(value) {
    const changed = paint((game, cells) => toggleNoteTint(game, cells, colour, value));
    if (view.selected.size > 1 || shownNotes(view.cursor).includes(value)) return changed;
    actions.say(changed ? t('play.move.noteHidden', { symbol: `{${value}}` }) : t('colours.filledCell'));
    return changed;
  }

  function close() {
    setOpen(false);
    view.message = '';
    speak(t('colours.off'));
  }

  const isOpen = () => !part('palette').hidden;

  Object.assign(commands, {
    colour: () => (isOpen() ? close() : choose(colour)),
    nextColour: () => choose(isOpen() ? (colour % COLOURS) + 1 : colour),
    colourCell,
    clearColours() {
      const changed = actions.play((game) => clearTints(game, [...game.givens.keys()]));
      actions.say(changed ? t('colours.cleared') : t('colours.noneToClear'));
    },
    // Escape closes a hint, and clears a selection, before it closes the palette.
    dismiss: () =>
      isOpen() && !view.highlight && part('help').hidden && view.selected.size === 1 ? close() : dismiss(),
  });
  swatches.forEach((_, index) => (commands[`colour${index + 1}`] = () => press(index + 1)));
  view.tinting = (cell, shown) => {
    const tints = tintsAt(store.game, cell);
    return tints.length ? tintingOf(tints, shown, settings.symbols) : undefined;
  };
  redraw();
}
