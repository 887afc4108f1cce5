package io.quasigrid.engine.format;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** The forms of text in which players exchange the puzzles of a game. {@link SquareReader#readPuzzles} reads them. */
@SupportedApi
public enum PuzzleForm {
    /** A row on each line, with a dot for a blank, and bars between boxes. */
    GRID,
    /** All the cells on one line, with a dot for a blank. */
    LINE,
    /** The game id of Simon Tatham's puzzles. */
    ID;

    /** A grid or a line holds a puzzle only if the name of its game tells all its clues. */
    public boolean holds(CluedPuzzle puzzle) {
        if (this == ID) {
            return puzzle.tathamId().isPresent();
        }
        try {
            return puzzle.order() <= 9 && puzzle.clues().equals(puzzle.game().readClues(puzzle.order(), Map.of()));
        } catch (ClueException cluesAreNeeded) {
            return false;
        }
    }

    /**
     * The puzzle as text that ends with a newline.
     *
     * @throws IllegalArgumentException if this form cannot {@linkplain #holds hold} it
     */
    public String write(CluedPuzzle puzzle) {
        if (!holds(puzzle)) {
            throw new IllegalArgumentException("The form " + this + " cannot hold these clues.");
        }
        if (this == ID) {
            return puzzle.tathamId().orElseThrow() + "\n";
        }
        int order = puzzle.order();
        List<Shape> borders = puzzle.clues().shapes();
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < order; row++) {
            StringJoiner line = new StringJoiner(this == GRID ? " " : "");
            for (int col = 0; col < order; col++) {
                if (this == GRID && borders.contains(new Shape.Border(col, 0, col, order))) {
                    line.add("|");
                }
                int symbol = puzzle.givens().at(row, col);
                line.add(symbol == Square.BLANK ? "." : Integer.toString(symbol));
            }
            if (this == GRID && borders.contains(new Shape.Border(0, row, order, row))) {
                text.append(line.toString().replaceAll("[^|]", "-").replace('|', '+'))
                        .append('\n');
            }
            text.append(line).append(this == GRID || row == order - 1 ? "\n" : "");
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
