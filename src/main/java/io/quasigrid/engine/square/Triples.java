package io.quasigrid.engine.square;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A square as the set of its (row, column, symbol) triples, in which the three axes play the same role. A line is one
 * row, column or symbol, numbered {@code axis * order + index}.
 */
final class Triples {
    static final int AXES = 3;

    /** The six orders of the axes, beginning with the square itself and its transpose. */
    private static final int[][] CONJUGATES = {{0, 1, 2}, {1, 0, 2}, {0, 2, 1}, {2, 1, 0}, {1, 2, 0}, {2, 0, 1}};

    /** Each round reaches one filled cell further, and lines of a square are seldom more than two apart. */
    private static final int REFINEMENT_ROUNDS = 4;

    private final int order;
    private final int[][] triples;

    private Triples(int order, int[][] triples) {
        this.order = order;
        this.triples = triples;
    }

    static Triples of(Square square) {
        int order = square.order();
        return new Triples(
                order,
                IntStream.range(0, square.cellCount())
                        .filter(cell -> !square.isBlank(cell))
                        .mapToObj(
                                cell -> new int[] {cell / order, order + cell % order, 2 * order + square.at(cell) - 1})
                        .toArray(int[][]::new));
    }

    int order() {
        return order;
    }

    int size() {
        return triples.length;
    }

    int lineCount() {
        return AXES * order;
    }

    /** For each line, the other two lines of each triple on it, one pair after another. */
    int[][] crossings() {
        int[] lengths = new int[lineCount()];
        for (int[] triple : triples) {
            for (int line : triple) {
                lengths[line] += 2;
            }
        }
        int[][] crossings = new int[lengths.length][];
        Arrays.setAll(crossings, line -> new int[lengths[line]]);
        for (int[] triple : triples) {
            for (int axis = 0; axis < AXES; axis++) {
                int line = triple[axis];
                crossings[line][--lengths[line]] = triple[(axis + 2) % AXES];
                crossings[line][--lengths[line]] = triple[(axis + 1) % AXES];
            }
        }
        return crossings;
    }

    List<Triples> conjugates() {
        return Arrays.stream(CONJUGATES).map(this::withAxes).toList();
    }

    /** Colour refinement: a hash for each line that depends on how it meets the others, and on no name or axis. */
    long[] colours() {
        long[] colours = new long[lineCount()];
        for (int round = 0; round < REFINEMENT_ROUNDS; round++) {
            long[] sums = colours.clone();
            for (int[] triple : triples) {
                long all = colours[triple[0]] + colours[triple[1]] + colours[triple[2]];
                for (int line : triple) {
                    sums[line] += mix(all - colours[line]);
                }
            }
            Arrays.setAll(colours, line -> mix(sums[line]));
        }
        return colours;
    }

    /** The output function of SplitMix64. */
    static long mix(long value) {
        long bits = value + 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    private Triples withAxes(int[] axes) {
        int[][] turned = new int[triples.length][AXES];
        for (int index = 0; index < triples.length; index++) {
            for (int axis = 0; axis < AXES; axis++) {
                turned[index][axis] = axis * order + triples[index][axes[axis]] % order;
            }
        }
        return new Triples(order, turned);
    }
}
