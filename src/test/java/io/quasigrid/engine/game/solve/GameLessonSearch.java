package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;

/** Prints, for each technique that a game adds, the id of the generated puzzle that shows it most clearly. */
public final class GameLessonSearch {
    private static final int PUZZLES = 250;

    private GameLessonSearch() {}

    public static void main(String[] arguments) {
        for (Game game : Games.withClues()) {
            for (GameTechnique technique : game.techniques()) {
                // A small board is easier to take in, but the patterns of expert puzzles need room.
                int order = technique.difficulty() == Difficulty.EXPERT
                        ? game.usualOrder()
                        : game.orders().get(1);
                GameSpec spec = new GameSpec(game, order, technique.difficulty());
                CluedPuzzle best = null;
                int bestCost = Integer.MAX_VALUE;
                for (int seed = 0; seed < PUZZLES; seed++) {
                    CluedPuzzle puzzle = GameGenerator.generate(spec, seed).puzzle();
                    int cost = GameLesson.clearestIn(puzzle, technique)
                            .map(lesson -> cost(lesson, technique))
                            .orElse(bestCost);
                    if (cost < bestCost) {
                        best = puzzle;
                        bestCost = cost;
                    }
                }
                System.out.println(technique + " "
                        + (best == null ? "none" : best.tathamId().orElseThrow()) + " " + bestCost);
            }
        }
    }

    /** Few steps count most. Among equals, the technique should work on three cells or so, on a board that is half full. */
    private static int cost(GameLesson lesson, GameTechnique technique) {
        Square board = lesson.position().givens();
        Deduction step = lesson.steps().stream()
                .filter(each -> each.technique().equals(technique))
                .findFirst()
                .orElseThrow();
        long marked = step.nudge(board).highlight().cells().size();
        return 100 * lesson.steps().size()
                + (marked == 1 ? 50 : marked == 2 ? 20 : 0)
                + Math.abs(board.holes() - board.cellCount() * 3 / 5);
    }
}
