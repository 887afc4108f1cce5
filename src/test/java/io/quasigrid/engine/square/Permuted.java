package io.quasigrid.engine.square;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Squares with their rows, columns and symbols shuffled, and transposed half the time. */
public final class Permuted {
    private Permuted() {}

    public static Square copyOf(Square square, Random random) {
        int order = square.order();
        List<Integer> rows = shuffled(order, random);
        List<Integer> cols = shuffled(order, random);
        List<Integer> symbols = shuffled(order, random);
        boolean transposed = random.nextBoolean();
        int[][] grid = new int[order][order];
        for (int row = 0; row < order; row++) {
            for (int col = 0; col < order; col++) {
                int symbol = transposed ? square.at(col, row) : square.at(row, col);
                grid[rows.get(row)][cols.get(col)] = symbol == Square.BLANK ? symbol : symbols.get(symbol - 1) + 1;
            }
        }
        return Square.fromRows(grid);
    }

    private static List<Integer> shuffled(int size, Random random) {
        List<Integer> indexes = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(indexes, random);
        return indexes;
    }
}
