package io.quasigrid.engine.solve;

import java.util.Arrays;

/** The learned clauses, propagated by two watched literals. */
final class LearnedClauses {
    private static final int[] NO_WATCHES = {};
    /** Clauses with no more glue than this are kept for good. */
    private static final int PERMANENT_GLUE = 2;
    /** Added to each clause's age, so that the age of very recent ones counts for little. */
    private static final int BASE_AGE = 100;

    private final ClauseArena arena;
    private final Trail trail;
    private final int first;
    /** By literal: pairs of a blocking literal and a clause, visited when the literal becomes false. */
    private final int[][] watches;

    private final int[] watchSizes;
    private int propagated;
    private int count;
    private long visits;

    LearnedClauses(ClauseArena arena, Trail trail) {
        this.arena = arena;
        this.trail = trail;
        first = arena.size();
        watches = new int[trail.values.length][];
        Arrays.fill(watches, NO_WATCHES);
        watchSizes = new int[watches.length];
    }

    long visits() {
        return visits;
    }

    /** The first two literals must be the last to have become false, if any is. */
    int add(int[] literals, int length, int glue, int now) {
        int clause = arena.add(literals, length, glue);
        arena.data[clause + ClauseArena.LAST_USED] = now;
        watch(literals[0], literals[1], clause);
        watch(literals[1], literals[0], clause);
        count++;
        return clause;
    }

    void afterBacktrack() {
        propagated = Math.min(propagated, trail.size());
    }

    /** Propagates the exactly-one constraints, which are cheaper, before each literal. Gives a false clause or NONE. */
    int propagate() {
        int conflict = trail.propagate();
        while (conflict == Trail.NONE && propagated < trail.size()) {
            conflict = visitWatches(trail.literals[propagated++] ^ 1);
            if (conflict == Trail.NONE) {
                conflict = trail.propagate();
            }
        }
        return conflict;
    }

    /** Drops the less useful half. The trail must be at level 0, where no reason is needed, and fully propagated. */
    void reduce(int now) {
        int[] data = arena.data;
        double[] ranks = new double[count];
        for (int clause = first, index = 0; index < count; clause = arena.end(clause)) {
            ranks[index++] = rank(clause, now);
        }
        Arrays.sort(ranks);
        double worstKept = count == 0 ? 0 : ranks[count / 2];
        Arrays.fill(watchSizes, 0);
        count = 0;
        int[] open = new int[trail.variableCount()];
        int end = arena.size();
        arena.truncate(first);
        for (int clause = first, next; clause < end; clause = next) {
            next = arena.end(clause);
            int glue = data[clause + ClauseArena.GLUE];
            int length = glue <= PERMANENT_GLUE || rank(clause, now) <= worstKept ? openLiterals(clause, open) : 0;
            if (length > 0) {
                add(open, length, glue, data[clause + ClauseArena.LAST_USED]);
            }
        }
    }

    /** Lower is better: recently used, short, and of low glue. */
    private double rank(int clause, int now) {
        int[] data = arena.data;
        double age = now - data[clause + ClauseArena.LAST_USED];
        int glue = data[clause + ClauseArena.GLUE];
        return (age + BASE_AGE) * data[clause] * glue * glue;
    }

    /** Copies the unassigned literals and counts them. A satisfied clause has none. */
    private int openLiterals(int clause, int[] open) {
        int length = 0;
        for (int at = ClauseArena.start(clause); at < arena.end(clause); at++) {
            int literal = arena.data[at];
            if (trail.values[literal] == Trail.TRUE) {
                return 0;
            }
            if (trail.values[literal] == 0) {
                open[length++] = literal;
            }
        }
        return length;
    }

    private int visitWatches(int falsified) {
        int[] list = watches[falsified];
        int size = watchSizes[falsified];
        int[] data = arena.data;
        byte[] values = trail.values;
        int kept = 0;
        visits += size >> 1;
        for (int index = 0; index < size; index += 2) {
            int blocker = list[index];
            int clause = list[index + 1];
            if (values[blocker] != Trail.TRUE) {
                int start = ClauseArena.start(clause);
                blocker = data[start] ^ data[start + 1] ^ falsified;
                if (values[blocker] != Trail.TRUE) {
                    int end = start + data[clause];
                    int at = start + 2;
                    while (at < end && values[data[at]] == Trail.FALSE) {
                        at++;
                    }
                    if (at < end) {
                        int other = data[at];
                        if (values[other] == Trail.TRUE) {
                            blocker = other;
                        } else {
                            data[start] = blocker;
                            data[start + 1] = other;
                            data[at] = falsified;
                            watch(other, blocker, clause);
                            continue;
                        }
                    } else if (values[blocker] == 0) {
                        trail.assign(blocker, clause);
                    } else {
                        System.arraycopy(list, index, list, kept, size - index);
                        watchSizes[falsified] = kept + size - index;
                        return clause;
                    }
                }
            }
            list[kept++] = blocker;
            list[kept++] = clause;
        }
        watchSizes[falsified] = kept;
        return Trail.NONE;
    }

    private void watch(int literal, int blocker, int clause) {
        int size = watchSizes[literal];
        if (size == watches[literal].length) {
            watches[literal] = Arrays.copyOf(watches[literal], 2 * size + 8);
        }
        watches[literal][size] = blocker;
        watches[literal][size + 1] = clause;
        watchSizes[literal] = size + 2;
    }
}
