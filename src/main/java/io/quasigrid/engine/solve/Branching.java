package io.quasigrid.engine.solve;

/**
 * Chooses the candidate to place next: the one most active in recent conflicts (VSIDS), weighted towards those whose
 * constraints have few other candidates, since excluding such a candidate also forces moves.
 */
final class Branching {
    private static final float DECAY = 0.997f;
    private static final float RESCALE_ABOVE = 1e20f;
    private static final float[] WEIGHT_BY_OPEN_COUNT = new float[Trail.MAX_OPTIONS + 1];

    static {
        // The three constraints of a candidate sum to 1 at most, so that its activity bounds its score.
        for (int count = 1; count <= Trail.MAX_OPTIONS; count++) {
            WEIGHT_BY_OPEN_COUNT[count] = (float) (StrictMath.pow(2.0 / Math.max(2, count), 1.5) / 3);
        }
    }

    private final Trail trail;
    /** A binary max-heap of all variables, assigned or not, from index 1. */
    private final int[] heap;
    /** By index in the heap, with zeros for the children of its leaves. */
    private final float[] activities;

    private final int[] indexOf;
    private final int[] queue;
    private float increment = 1;
    private long visits;

    Branching(Trail trail, long seed) {
        this.trail = trail;
        int variables = trail.variableCount();
        heap = new int[variables + 1];
        activities = new float[2 * variables + 2];
        indexOf = new int[variables];
        queue = new int[activities.length];
        SplitMix64 random = new SplitMix64(seed);
        for (int variable = 0; variable < variables; variable++) {
            raise(variable, variable + 1, (1000 + random.below(1000)) * 1e-6f * weight(variable));
        }
    }

    long visits() {
        return visits;
    }

    void bump(int variable, int times) {
        raise(variable, indexOf[variable], activities[indexOf[variable]] + times * increment);
    }

    void decay() {
        increment /= DECAY;
        if (increment > RESCALE_ABOVE) {
            // The added term keeps every activity above 0, where next() would overlook it.
            for (int index = 1; index < heap.length; index++) {
                activities[index] = (activities[index] + 1) / RESCALE_ABOVE;
            }
            increment /= RESCALE_ABOVE;
        }
    }

    /** The unassigned variable with the best score, or -1. It skips every subtree too inactive to hold a better one. */
    int next() {
        int best = -1;
        float bestScore = 0;
        int end = 0;
        queue[end++] = 1;
        for (int head = 0; head < end; head++) {
            int index = queue[head];
            if (activities[index] > bestScore) {
                int variable = heap[index];
                float score = trail.values[Trail.placing(variable)] == 0 ? activities[index] * weight(variable) : 0;
                if (score > bestScore) {
                    bestScore = score;
                    best = variable;
                }
                queue[end++] = 2 * index;
                queue[end++] = 2 * index + 1;
            }
        }
        visits += end;
        return best;
    }

    private float weight(int variable) {
        return WEIGHT_BY_OPEN_COUNT[trail.openCount(variable, 0)]
                + WEIGHT_BY_OPEN_COUNT[trail.openCount(variable, 1)]
                + WEIGHT_BY_OPEN_COUNT[trail.openCount(variable, 2)];
    }

    private void raise(int variable, int from, float activity) {
        int index = from;
        for (; index > 1 && activities[index >> 1] < activity; index >>= 1) {
            put(heap[index >> 1], index, activities[index >> 1]);
        }
        put(variable, index, activity);
    }

    private void put(int variable, int index, float activity) {
        heap[index] = variable;
        activities[index] = activity;
        indexOf[variable] = index;
    }
}
