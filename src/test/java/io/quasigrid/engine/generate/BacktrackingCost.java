package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.PlainBacktracker;
import java.util.stream.IntStream;

/** Prints what open puzzles of order 20 cost a solver that had no part in grading them. */
public final class BacktrackingCost {
    private static final int PUZZLES = 51;
    private static final long NODE_LIMIT = 1_000_000;

    private BacktrackingCost() {}

    public static void main(String[] args) {
        for (Difficulty difficulty : Difficulty.values()) {
            long[] nodes = IntStream.range(0, PUZZLES)
                    .mapToObj(seed -> Generator.generate(new PuzzleSpec(Kind.OPEN, 20, difficulty), seed))
                    .mapToLong(puzzle -> PlainBacktracker.nodes(puzzle.givens(), NODE_LIMIT))
                    .sorted()
                    .toArray();
            System.out.println(difficulty + ": quartiles " + nodes[PUZZLES / 4] + ", " + nodes[PUZZLES / 2] + " and "
                    + nodes[3 * PUZZLES / 4] + " nodes");
        }
    }
}
