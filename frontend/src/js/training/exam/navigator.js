import { setAttribute } from '../../core/board/board.js';
import { t } from '../../core/site/messages.js';

/**
 * The row of numbers by which a candidate jumps to any question of a paper.
 * @param {HTMLElement} root
 * @param {(number: number) => void} onChoose
 * @returns {(questions: import('./sitting.js').Question[], current: number) => void} draws it
 */
export function createNavigator(root, onChoose) {
  return (questions, current) => {
    for (const { number, chosen, flagged } of questions) {
      const button = root.children[number - 1] ?? root.appendChild(buttonFor(number));
      const answered = Boolean(chosen);
      button.classList.toggle('answered', answered);
      button.classList.toggle('flagged', flagged);
      setAttribute(button, 'aria-label', t('exam.sitting.state', { number, answered, flagged }));
      setAttribute(button, 'aria-current', number === current ? 'true' : undefined);
    }
  };

  /** @param {number} number */
  function buttonFor(number) {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: String(number) });
    button.addEventListener('click', () => onChoose(number));
    return button;
  }
}
