package io.quasigrid.engine.solve;

import java.util.Arrays;

/**
 * A loaded die for each need, whose faces are its options. An option has more faces the likelier belief propagation
 * finds it to be part of a completion, and always at least one, so a wrong belief slows the walk but bars nothing.
 */
final class Proposals {
    private static final int FEWEST_FACES = 32;
    private static final int SWEEPS = 24;
    /**
     * Plain belief propagation subtracts all of an option's own message. The short cycles within a line then drive it
     * to false certainty; with a little left in, it converges.
     */
    private static final double CAVITY = 0.93;
    /** Beliefs are raised to this power. They are overconfident, most of all on the hardest squares. */
    private static final double TEMPERING = 0.6;
    /** With more candidates a cell than this, all are about as likely, and the square is easy anyway. */
    private static final int MOST_CANDIDATES_WORTH_WEIGHING = 12;

    private final Needs needs;
    private final int faceBits;
    private final int[] faces;

    Proposals(Candidates candidates) {
        needs = new Needs(candidates);
        int most = Math.max(FEWEST_FACES, needs.mostOptions());
        faceBits = Integer.SIZE - Integer.numberOfLeadingZeros(most - 1);
        faces = new int[needs.count() << faceBits];
        float[] belief = new float[needs.candidateCount()];
        Arrays.fill(belief, 1);
        if (needs.candidatesPerCell() <= MOST_CANDIDATES_WORTH_WEIGHING) {
            propagate(belief);
        }
        for (int need = 0; need < needs.count(); need++) {
            shareFaces(need, belief);
        }
    }

    Needs needs() {
        return needs;
    }

    int faceBits() {
        return faceBits;
    }

    /** By (need, face). The table itself, for the walk's inner loop. */
    int[] faces() {
        return faces;
    }

    /** {@code messages} holds, by (candidate, kind of need), how much room that need leaves for the candidate. */
    private void propagate(float[] belief) {
        double[] messages = new double[3 * needs.candidateCount()];
        Arrays.fill(messages, 1);
        double[] support = new double[1 << faceBits];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int need = 0; need < needs.count(); need++) {
                update(need, messages, support, belief);
            }
        }
        for (int candidate = 0; candidate < belief.length; candidate++) {
            belief[candidate] = (float) StrictMath.pow(belief[candidate], TEMPERING);
        }
    }

    private void update(int need, double[] messages, double[] support, float[] belief) {
        int kind = need / needs.cellNeeds();
        int first = needs.firstOption(need);
        int count = needs.firstOption(need + 1) - first;
        double total = Double.MIN_NORMAL;
        for (int index = 0; index < count; index++) {
            int base = 3 * needs.candidate(first + index);
            support[index] = messages[base + (kind + 1) % 3] * messages[base + (kind + 2) % 3];
            total += support[index];
        }
        for (int index = 0; index < count; index++) {
            int candidate = needs.candidate(first + index);
            messages[3 * candidate + kind] = 1 / (total - CAVITY * support[index]);
            belief[candidate] = (float) (support[index] / total) + Float.MIN_NORMAL;
        }
    }

    private void shareFaces(int need, float[] belief) {
        int first = needs.firstOption(need);
        int count = needs.firstOption(need + 1) - first;
        double total = 0;
        for (int index = 0; index < count; index++) {
            total += belief[needs.candidate(first + index)];
        }
        int spare = (1 << faceBits) - count;
        double sum = 0;
        for (int index = 0, face = need << faceBits; index < count; index++) {
            sum += belief[needs.candidate(first + index)];
            int end = (need << faceBits) + index + 1 + (int) Math.round(sum / total * spare);
            Arrays.fill(faces, face, end, needs.option(first + index));
            face = end;
        }
    }
}
