import { t } from '../site/messages.js';

/**
 * The `marks` of a picture in which a question asks for one cell.
 * @param {{row: number, col: number} | null | undefined} asked counted from 1
 * @param {number} order
 * @returns {(cell: number) => import('./board.js').Marks}
 */
export const askedMarks = (asked, order) => (cell) =>
  asked && cell === (asked.row - 1) * order + asked.col - 1 ? { classes: 'asked', spoken: t('board.asked') } : {};
