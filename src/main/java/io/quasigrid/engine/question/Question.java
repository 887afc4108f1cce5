package io.quasigrid.engine.question;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.generate.Rearrangement;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.square.Paratopy;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A partial square with one blank marked "?". Rows and columns count from 0. */
@Internal
public record Question(Square givens, int row, int col) {
    public static final int MIN_ORDER = 4;
    public static final int MAX_ORDER = 7;

    public Question {
        int order = givens.order();
        if (order < MIN_ORDER || order > MAX_ORDER) {
            throw new IllegalArgumentException(
                    "A question has order " + MIN_ORDER + " to " + MAX_ORDER + ", not " + order + ".");
        }
        if (row < 0 || row >= order || col < 0 || col >= order || givens.at(row, col) != Square.BLANK) {
            throw new IllegalArgumentException(
                    "Row " + (row + 1) + ", column " + (col + 1) + " is not a blank of the square.");
        }
    }

    public int order() {
        return givens.order();
    }

    /** The marked cell, counted row by row from 0. */
    public int cell() {
        return row * order() + col;
    }

    /** The marked cell with this symbol in it. */
    public Candidate filledWith(int symbol) {
        return new Candidate(row, col, symbol);
    }

    /** The symbols that neither the row nor the column of the marked cell has, in rising order. */
    public List<Integer> fittingByRowAndColumn() {
        return IntStream.rangeClosed(1, order())
                .filter(symbol -> filledWith(symbol).blockerOn(givens).isEmpty())
                .boxed()
                .toList();
    }

    /** The same question with its rows, columns and symbols permuted, and half the time transposed. */
    public Question rearranged(RandomGenerator random) {
        Rearrangement rearrangement = Rearrangement.random(order(), random);
        Candidate mark = rearrangement.move(filledWith(1));
        return new Question(rearrangement.applyTo(givens), mark.row(), mark.col());
    }

    /** A hash that every rearrangement of this question shares, and other questions nearly never do. */
    public long fingerprint() {
        long fingerprint = Paratopy.invariant(givens);
        for (int symbol : fittingByRowAndColumn()) {
            fingerprint += Paratopy.invariant(givens.with(cell(), symbol));
        }
        return fingerprint;
    }

    boolean isMarked(Candidate candidate) {
        return candidate.row() == row && candidate.col() == col;
    }
}
