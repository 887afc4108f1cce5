package io.quasigrid.engine.solve;

import java.util.Arrays;

/**
 * A table for sampling each constraint's candidates by their marginals, in constant time. A marginal is the chance that
 * a candidate is part of a completion, as estimated by belief propagation. Each constraint has the same number of
 * entries, which its candidates share in proportion to their marginals. Every candidate has at least one, so a wrong
 * estimate slows the walk but rules nothing out. "The marginals" in docs/internals/solver.md gives the equations.
 */
final class MarginalTable {
    private static final int FEWEST_ENTRIES = 32;
    private static final int SWEEPS = 10;
    /**
     * Plain belief propagation subtracts all of a candidate's own support. The short cycles within a row or column then
     * drive the marginals to 0 and 1; subtracting only this share makes it converge.
     */
    private static final double CAVITY = 0.94;

    private static final double TEMPERING_PER_CANDIDATE = 0.25;
    private static final double LEAST_TEMPERING = 0.25;
    private static final double GREATEST_TEMPERING = 0.9;
    /** With more candidates a cell than this, all are about as likely, and the square is easy anyway. */
    private static final int MOST_CANDIDATES_WORTH_WEIGHING = 12;

    private final ExactCover cover;
    private final int entryBits;
    private final int[] entries;

    /**
     * How strongly the table follows the beliefs. They are raised to a power below 1 (the tempering), which is lower
     * the fewer candidates a cell has, because the beliefs are then more often confident and wrong.
     */
    enum Weighting {
        /** The quickest on most squares. */
        USUAL(2.4),
        /** Slower on most squares, but many times quicker on those where the beliefs mislead. */
        FLATTER(3.4);

        private final double candidatesAtZero;

        Weighting(double candidatesAtZero) {
            this.candidatesAtZero = candidatesAtZero;
        }

        private double tempering(double candidatesPerCell) {
            double tempering = TEMPERING_PER_CANDIDATE * (candidatesPerCell - candidatesAtZero);
            return Math.max(LEAST_TEMPERING, Math.min(tempering, GREATEST_TEMPERING));
        }
    }

    MarginalTable(ExactCover cover, Weighting weighting) {
        this.cover = cover;
        int most = Math.max(FEWEST_ENTRIES, cover.mostOptions());
        entryBits = Integer.SIZE - Integer.numberOfLeadingZeros(most - 1);
        entries = new int[cover.count() << entryBits];
        float[] belief = new float[cover.candidateCount()];
        Arrays.fill(belief, 1);
        if (cover.candidatesPerCell() <= MOST_CANDIDATES_WORTH_WEIGHING) {
            propagate(belief, weighting.tempering(cover.candidatesPerCell()));
        }
        for (int constraint = 0; constraint < cover.count(); constraint++) {
            fillEntries(constraint, belief);
        }
    }

    ExactCover cover() {
        return cover;
    }

    int entryBits() {
        return entryBits;
    }

    /** By (constraint, entry), an option. This is the table itself and not a copy, for the inner loop of the walk. */
    int[] entries() {
        return entries;
    }

    /**
     * {@code messages} holds, by (candidate, kind of constraint), the message from that constraint to the candidate.
     */
    private void propagate(float[] belief, double tempering) {
        double[] messages = new double[3 * cover.candidateCount()];
        Arrays.fill(messages, 1);
        double[] support = new double[1 << entryBits];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int constraint = 0; constraint < cover.count(); constraint++) {
                update(constraint, messages, support, belief);
            }
        }
        for (int candidate = 0; candidate < belief.length; candidate++) {
            belief[candidate] = (float) StrictMath.pow(belief[candidate], tempering);
        }
    }

    private void update(int constraint, double[] messages, double[] support, float[] belief) {
        int kind = constraint / cover.cellConstraints();
        int first = cover.firstOption(constraint);
        int count = cover.firstOption(constraint + 1) - first;
        double total = Double.MIN_NORMAL;
        for (int index = 0; index < count; index++) {
            int base = 3 * cover.candidate(first + index);
            support[index] = messages[base + (kind + 1) % 3] * messages[base + (kind + 2) % 3];
            total += support[index];
        }
        for (int index = 0; index < count; index++) {
            int candidate = cover.candidate(first + index);
            messages[3 * candidate + kind] = 1 / (total - CAVITY * support[index]);
            belief[candidate] = (float) (support[index] / total) + Float.MIN_NORMAL;
        }
    }

    private void fillEntries(int constraint, float[] belief) {
        int first = cover.firstOption(constraint);
        int count = cover.firstOption(constraint + 1) - first;
        double total = 0;
        for (int index = 0; index < count; index++) {
            total += belief[cover.candidate(first + index)];
        }
        int spare = (1 << entryBits) - count;
        double sum = 0;
        for (int index = 0, entry = constraint << entryBits; index < count; index++) {
            sum += belief[cover.candidate(first + index)];
            int end = (constraint << entryBits) + index + 1 + (int) Math.round(sum / total * spare);
            Arrays.fill(entries, entry, end, cover.option(first + index));
            entry = end;
        }
    }
}
