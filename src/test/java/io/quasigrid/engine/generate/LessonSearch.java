package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints lessons/examples.properties: for each technique, the clearest position found on the way through generated
 * puzzles. Each position is also tried with its rows or columns in the role of symbols, which turns a naked subset into
 * a hidden one or a fish, and so finds the rare ones three times as fast.
 */
public final class LessonSearch {
    private record Example(Square board, int clutter) {}

    private final Map<Technique, Example> best = new EnumMap<>(Technique.class);

    private LessonSearch() {}

    public static void main(String[] args) {
        LessonSearch search = new LessonSearch();
        SplittableRandom random = new SplittableRandom(1);
        for (int order = 6; order <= 12; order++) {
            LogicSearch puzzles = new LogicSearch(order, Difficulty.EXPERT, Symmetry.NONE, random);
            for (int square = 0; square < 15_000; square++) {
                puzzles.tryOneSquare().ifPresent(find -> search.walk(find.givens()));
            }
        }
        System.out.println(
                "# Positions from generated puzzles, row by row with 0 for a blank. bench/find-lessons writes this.");
        search.best.forEach((technique, example) -> print(technique, example.board()));
        printXyWing();
    }

    /** An XY-wing arises only after earlier eliminations, so its example lists those too, as row, column and symbol. */
    static void printXyWing() {
        LogicSearch puzzles = new LogicSearch(7, Difficulty.EXPERT, Symmetry.NONE, new SplittableRandom(7));
        Square board = Stream.generate(puzzles::tryOneSquare)
                .flatMap(Optional::stream)
                .filter(find -> find.path().techniques().contains(Technique.XY_WING))
                .filter(find -> xyWingFreesAMove(new HumanSolver(find.givens()).solve()))
                .findFirst()
                .orElseThrow()
                .givens();
        StringJoiner crossedOut = new StringJoiner(" ");
        for (Step step : new HumanSolver(board).solve()) {
            if (step.technique() == Technique.XY_WING) {
                break;
            }
            step.removed()
                    .forEach(gone -> crossedOut.add((gone.row() + 1) + " " + (gone.col() + 1) + " " + gone.symbol()));
            Candidate move = step.placed().orElse(null);
            board = move == null ? board : board.with(move.cell(board.order()), move.symbol());
        }
        print(Technique.XY_WING, board);
        System.out.println(Technique.XY_WING + ".crossed-out=" + crossedOut);
    }

    private static boolean xyWingFreesAMove(List<Step> path) {
        int index = path.stream().map(Step::technique).toList().indexOf(Technique.XY_WING);
        return path.get(index + 1).placed().isPresent();
    }

    private static void print(Technique technique, Square board) {
        System.out.println(technique + "="
                + Arrays.stream(board.toCells()).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
    }

    private void walk(Square givens) {
        Square board = givens;
        HumanSolver solver = new HumanSolver(givens);
        for (List<Step> steps = solver.nextMove(); !steps.isEmpty(); steps = solver.nextMove()) {
            if (steps.size() > 1) {
                consider(board);
                consider(rotated(board));
                consider(rotated(rotated(board)));
            } else if (board.order() == 6 && board.holes() > 18) {
                consider(board);
            }
            Candidate move = steps.get(steps.size() - 1).placed().orElseThrow();
            board = board.with(move.cell(board.order()), move.symbol());
        }
    }

    private void consider(Square board) {
        List<Step> steps = new HumanSolver(board).nextMove();
        steps.stream().max(Comparator.comparing(Step::technique)).ifPresent(hardest -> {
            boolean trivial = hardest.sentence(board).contains("lacks only");
            int clutter = 300 * steps.size() + 100 * board.order() + board.holes() + Math.abs(hardest.links() - 4) * 20;
            Example held = best.get(hardest.technique());
            if (!trivial && (held == null || clutter < held.clutter())) {
                best.put(hardest.technique(), new Example(board, clutter));
            }
        });
    }

    /** Rows become columns, columns symbols, and symbols rows. */
    private static Square rotated(Square board) {
        int order = board.order();
        int[] cells = new int[board.cellCount()];
        for (int cell = 0; cell < cells.length; cell++) {
            if (!board.isBlank(cell)) {
                cells[(board.at(cell) - 1) * order + cell / order] = cell % order + 1;
            }
        }
        return Square.of(order, cells);
    }
}
