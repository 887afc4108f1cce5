// Turns keys and buttons into actions.
import { part } from './dom.js';
import { createDigitJoiner, intentOf, repeats } from './keys.js';

/**
 * @param {import('./actions.js').Actions} actions
 * @param {object} grid
 * @param {number} grid.order
 * @param {import('./settings.js').Settings} grid.settings
 * @param {() => boolean} grid.paused
 * @param {(focusCursor: boolean) => void} grid.afterAction called after each action
 * @param {() => void} grid.focus
 */
export function watchKeysAndButtons(actions, { order, settings, paused, afterAction, focus }) {
  const main = part('main');
  const digits = createDigitJoiner(order);
  let firstDigitMadeStep = false;

  /**
   * @param {import('./keys.js').Intent} intent
   * @param {number} time
   */
  function perform(intent, time) {
    if ('digit' in intent) {
      const { value, joined } = digits.type(intent.digit, time);
      if (joined && firstDigitMadeStep) actions.retract();
      firstDigitMadeStep = value <= order && actions.enter(value, intent);
      return;
    }
    digits.reset();
    if ('symbol' in intent) actions.enter(intent.symbol, intent);
    else if ('command' in intent) actions.commands[intent.command]?.();
    else actions.move(intent);
  }

  // Keys are ignored while the focus is on another part of the page, which needs them itself.
  document.addEventListener('keydown', (event) => {
    const target = /** @type {HTMLElement} */ (event.target);
    const intent = intentOf(event, settings.symbols === 'letters' && !paused() ? order : 0);
    const activates = (event.key === 'Enter' || event.key === ' ') && target.closest('button, a');
    const inGame = main.contains(target) || (target === document.body && part('game').dataset.phase !== 'solved');
    if (!intent || activates || !inGame || target.closest('dialog, input')) return;
    if (paused() && !('command' in intent && intent.command === 'pause')) return;
    event.preventDefault();
    if (event.repeat && !repeats(intent)) return;
    perform(intent, event.timeStamp);
    afterAction(!('command' in intent) || target.matches('.cell'));
  });

  // A click on the margin or the theme switch leaves the cell selected, so the grid takes the focus back.
  document.addEventListener('click', ({ detail }) => {
    const focusLeftGrid = document.activeElement?.matches('body, main, .theme-switch');
    const busy = document.querySelector('dialog[open], :popover-open') || getSelection()?.type === 'Range';
    if (detail && focusLeftGrid && !busy && part('game').dataset.phase === 'playing') focus();
  });

  main.addEventListener('pointerdown', digits.reset);

  // Pressing a key of the keypad must leave the focus on the grid.
  for (const id of ['controls', 'viewport']) part(id).addEventListener('mousedown', (event) => event.preventDefault());

  main.addEventListener('click', (event) => {
    const button = /** @type {HTMLElement} */ (event.target).closest('button');
    const command = button?.dataset.command;
    if (!button || !(command || button.matches('.key')) || button.ariaDisabled === 'true') return;
    button.closest('dialog')?.close();
    if (command) actions.commands[command]();
    else actions.press(Number(button.value));
    afterAction(false);
  });
}
