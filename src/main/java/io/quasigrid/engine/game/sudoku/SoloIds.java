package io.quasigrid.engine.game.sudoku;

import io.quasigrid.engine.square.Square;
import java.util.Optional;

/**
 * The givens in an id of Tatham's Solo. They are listed row by row. A letter stands for blanks, from a for one to z for
 * 26, and an underscore parts two givens that follow each other.
 */
final class SoloIds {
    private static final int LONGEST_GAP = 26;

    private SoloIds() {}

    static String describe(Square givens) {
        StringBuilder text = new StringBuilder();
        int blanks = 0;
        for (int cell = 0; cell <= givens.cellCount(); cell++) {
            boolean end = cell == givens.cellCount();
            if (!end && givens.isBlank(cell)) {
                blanks++;
                continue;
            }
            text.append(blanks == 0 && cell > 0 && !end ? "_" : "");
            for (; blanks > 0; blanks -= Math.min(blanks, LONGEST_GAP)) {
                text.append((char) ('a' + Math.min(blanks, LONGEST_GAP) - 1));
            }
            text.append(end ? "" : Integer.toString(givens.at(cell)));
        }
        return text.toString();
    }

    /** The result is empty if the description does not fit the order. */
    static Optional<Square> givens(int order, String description) {
        if (!description.matches("(?:[a-z_]|[1-" + order + "](?!\\d))++")) {
            return Optional.empty();
        }
        int[] cells = new int[order * order];
        int cell = 0;
        for (int at = 0; at < description.length(); at++) {
            char next = description.charAt(at);
            if (Character.isDigit(next) && cell < cells.length) {
                cells[cell] = next - '0';
            }
            cell += next == '_' ? 0 : Character.isDigit(next) ? 1 : next - 'a' + 1;
        }
        return cell == cells.length ? Optional.of(Square.of(order, cells)) : Optional.empty();
    }
}
