package io.quasigrid.engine.solve;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Clauses stored end to end in one array. A clause is named by the index of its header. */
final class ClauseArena {
    /**
     * The header starts with the length. At this offset is the glue (LBD): the number of the clause's decision levels.
     */
    static final int GLUE = 1;
    /** An offset in the header: the number of the last conflict in which the clause took part. */
    static final int LAST_USED = 2;

    private static final int HEADER = 3;

    /** Replaced when it grows, so an inner loop must not hold it across {@link #add}. */
    int[] data = new int[1024];

    private int size;

    static int start(int clause) {
        return clause + HEADER;
    }

    /** Where the clause's literals end, which is also the next clause. */
    int end(int clause) {
        return clause + HEADER + data[clause];
    }

    IntStream variables(int clause) {
        return Arrays.stream(data, start(clause), end(clause)).map(literal -> literal >> 1);
    }

    int size() {
        return size;
    }

    int add(int[] literals, int length, int glue) {
        int clause = size;
        size += HEADER + length;
        if (size > data.length) {
            data = Arrays.copyOf(data, size + size / 2);
        }
        data[clause] = length;
        data[clause + GLUE] = glue;
        System.arraycopy(literals, 0, data, start(clause), length);
        return clause;
    }

    void truncate(int newSize) {
        size = newSize;
    }
}
