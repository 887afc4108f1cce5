package io.quasigrid.engine.hint;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.square.Square;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * How often a check or a hint runs out of the site's two seconds, on expert open puzzles of orders 20 to 30 after one
 * to six random moves that singles do not refute.
 */
public final class OpenHintBenchmark {
    private static final Duration LIMIT = Duration.ofSeconds(2);
    private static final int PUZZLES = 22;
    private static final int BOARDS = 200;

    private OpenHintBenchmark() {}

    private record Board(Player player, Square solution) {}

    public static void main(String[] args) {
        List<GradedPuzzle> puzzles = IntStream.range(0, PUZZLES)
                .parallel()
                .mapToObj(
                        seed -> Generator.generate(new PuzzleSpec(Kind.OPEN, 20 + seed % 11, Difficulty.EXPERT), seed))
                .toList();
        Random random = new Random(1);
        List<Board> boards = IntStream.range(0, BOARDS)
                .mapToObj(index -> play(puzzles.get(index % PUZZLES), random))
                .toList();
        measure(
                "checks",
                boards,
                board -> OpenHints.complete(board.player().board(), board.solution(), budget())
                        instanceof Answer.Unknown);
        measure(
                "hints",
                boards,
                board -> OpenHints.hint(
                                board.player().position(), () -> board.player().history, board.solution(), budget())
                        .isEmpty());
    }

    private static void measure(String name, List<Board> boards, Predicate<Board> isUnknown) {
        List<Double> millis = new ArrayList<>();
        int unknown = 0;
        for (Board board : boards) {
            long started = System.nanoTime();
            unknown += isUnknown.test(board) ? 1 : 0;
            millis.add((System.nanoTime() - started) / 1e6);
        }
        millis.sort(null);
        System.out.printf(
                Locale.ROOT,
                "%s: %d of %d unknown, median %.1f ms, p95 %.0f ms, slowest %.0f ms%n",
                name,
                unknown,
                BOARDS,
                millis.get(BOARDS / 2),
                millis.get(BOARDS * 95 / 100),
                millis.get(BOARDS - 1));
    }

    /** As on the site, all the questions of one hint share the limit. */
    private static Budget budget() {
        long started = System.nanoTime();
        return Budget.ofTime(LIMIT).cancelledBy(() -> System.nanoTime() - started > LIMIT.toNanos());
    }

    private static Board play(GradedPuzzle puzzle, Random random) {
        Player player = new Player(puzzle.givens());
        int order = puzzle.givens().order();
        for (int moves = 1 + random.nextInt(6); player.history.size() < moves; ) {
            int cell = random.nextInt(order * order);
            int symbol = 1 + random.nextInt(order);
            Square board = player.board();
            if (board.isBlank(cell)
                    && Candidate.inCell(cell, order, symbol).blockerOn(board).isEmpty()
                    && survivesSingles(board.with(cell, symbol))) {
                player.write(cell, symbol);
            }
        }
        return new Board(player, puzzle.solution());
    }

    private static boolean survivesSingles(Square board) {
        int order = board.order();
        int area = board.cellCount();
        // By cell, then by row and symbol, then by column and symbol.
        boolean[] met = new boolean[3 * area];
        IntStream.range(0, area)
                .filter(cell -> !board.isBlank(cell))
                .forEach(cell -> needs(order, cell, board.at(cell)).forEach(need -> met[need] = true));
        int[] options = new int[met.length];
        int[] lastOption = new int[met.length];
        IntStream.range(0, area * order)
                .filter(move -> !met[move / order]
                        && needs(order, move / order, move % order + 1).noneMatch(need -> met[need]))
                .forEach(move -> needs(order, move / order, move % order + 1).forEach(need -> {
                    options[need]++;
                    lastOption[need] = move;
                }));
        for (int need = 0; need < met.length; need++) {
            if (!met[need] && options[need] <= 1) {
                int move = lastOption[need];
                return options[need] == 1 && survivesSingles(board.with(move / order, move % order + 1));
            }
        }
        return true;
    }

    private static IntStream needs(int order, int cell, int symbol) {
        int area = order * order;
        return IntStream.of(
                cell, area + cell / order * order + symbol - 1, 2 * area + cell % order * order + symbol - 1);
    }
}
