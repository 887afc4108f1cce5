package io.quasigrid.engine.solve;

/**
 * The SplitMix64 random number generator. It is written out here so that a seed gives the same search on every JDK, and
 * so that a bounded draw needs no division.
 */
final class SplitMix64 {
    private long state;

    SplitMix64(long seed) {
        state = seed;
    }

    long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    int below(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** Shuffles the first {@code count} values. */
    void shuffle(int[] values, int count) {
        for (int last = count - 1; last > 0; last--) {
            int other = below(last + 1);
            int moved = values[last];
            values[last] = values[other];
            values[other] = moved;
        }
    }
}
