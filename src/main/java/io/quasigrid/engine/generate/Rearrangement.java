package io.quasigrid.engine.generate;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.square.Square;
import java.util.random.RandomGenerator;

/** A paratopy: a one-to-one map of candidates that turns a puzzle into the same puzzle in another form. */
@Internal
@FunctionalInterface
public interface Rearrangement {
    /** A random isotopy, and half the time a transposition. Neither changes which techniques apply. */
    static Rearrangement random(int order, RandomGenerator random) {
        int[] rows = Shuffles.permutation(order, random);
        int[] cols = Shuffles.permutation(order, random);
        int[] symbols = Shuffles.permutation(order, random);
        boolean upright = random.nextBoolean();
        return at -> new Candidate(
                rows[upright ? at.row() : at.col()], cols[upright ? at.col() : at.row()], symbols[at.symbol() - 1] + 1);
    }

    Candidate move(Candidate candidate);

    default Square applyTo(Square square) {
        int order = square.order();
        int[] cells = new int[square.cellCount()];
        for (int cell = 0; cell < cells.length; cell++) {
            if (!square.isBlank(cell)) {
                Candidate moved = move(Candidate.inCell(cell, order, square.at(cell)));
                cells[moved.cell(order)] = moved.symbol();
            }
        }
        return Square.of(order, cells);
    }
}
