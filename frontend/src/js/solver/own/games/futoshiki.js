// Drawing signs: each button puts a sign between the selected cell and one of its neighbours, turns it, or removes it.
import { t } from '../../../core/site/messages.js';
import { toolButton } from '../clue-editor.js';

const SIDES = [
  { rows: 0, cols: -1, text: '←', name: t('own.signs.left') },
  { rows: -1, cols: 0, text: '↑', name: t('own.signs.up') },
  { rows: 1, cols: 0, text: '↓', name: t('own.signs.down') },
  { rows: 0, cols: 1, text: '→', name: t('own.signs.right') },
];

/** @type {import('../clue-editor.js').GameEditor['shapes']} */
export const shapes = (/** @type {import('../../../core/games/futoshiki.js').Signs} */ { less = [] }) => ({
  glyphs: less.map(([row, col, otherRow, otherCol]) => {
    const [across, down] = [otherCol - col, otherRow - row];
    const [x, y] = [(col + otherCol - 1) / 2, (row + otherRow - 1) / 2];
    const arm = (/** @type {number} */ side) => [x + across * 0.08 + down * side, y + down * 0.08 + across * side];
    return { points: [...arm(-0.14), x - across * 0.08, y - down * 0.08, ...arm(0.14)] };
  }),
});

/** @type {import('../clue-editor.js').GameEditor['tools']} */
export const tools = ({ order, selected, clues, change, say }) => ({
  help: t('own.signs.help'),
  controls: SIDES.map(({ rows, cols, text, name }) =>
    toolButton(text, name, () => {
      const [row, col] = /** @type {number[]} */ (selected().at(-1));
      const other = [row + rows, col + cols];
      if (other.some((line) => line < 1 || line > order)) return say(t('own.signs.edge'));
      /** @type {number[][]} */
      const less = clues().less ?? [];
      const cycle = [
        [row, col, ...other],
        [...other, row, col],
      ];
      const present = cycle.findIndex((sign) => less.some((each) => String(each) === String(sign)));
      const rest = less.filter((each) => String(each) !== String(cycle[present]));
      change({ less: [...rest, ...cycle.slice(present + 1, present + 2)] });
      return say(t('own.signs.done', { sign: ['less', 'more', 'none'][present + 1] }));
    }),
  ),
});
