package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Finder;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Difficulty;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * How long a puzzle takes a person; see docs/internals/games.md. Most of the time goes on looking for the next
 * move, and the rest on the steps that eliminate candidates.
 *
 * @param searchCost the mean, over simulated games, of the sum at each move of the blanks divided by the singles on view
 * @param stepEffort the effort of the simplest solve's eliminations
 */
@Internal
public record ExpectedTime(double searchCost, int stepEffort) {
    private static final int GAMES = 30;
    private static final long SEED = 1;

    /** Added to the singles on view, so that a move has a finite cost when there is none. */
    private static final double WITH_NONE_ON_VIEW = 0.25;

    /** Players also see a single that one of the game's own medium steps would leave, though less readily. */
    private static final double AFTER_ONE_STEP = 0.3;

    // These three are fitted to real players' times by bench/games/times.
    private static final double SECONDS_PER_UNIT = 12.6;
    private static final double EXPONENT = 0.626;
    private static final double COST_PER_EFFORT = 1;

    public int seconds() {
        return (int) Math.round(SECONDS_PER_UNIT * StrictMath.pow(searchCost + COST_PER_EFFORT * stepEffort, EXPONENT));
    }

    /** @param path steps that solve the puzzle */
    public static ExpectedTime measure(CluedPuzzle puzzle, List<? extends Deduction> path) {
        List<Candidate> moves =
                path.stream().flatMap(step -> step.placed().stream()).toList();
        Board start = new Board(puzzle);
        start.narrowWithoutPlacing();
        Board board = start.copy();
        RandomGenerator random = new SplittableRandom(SEED);
        List<Finder> glanced = puzzle.game().techniques().stream()
                .filter(technique -> technique.difficulty() == Difficulty.MEDIUM)
                .map(GameTechnique::finder)
                .filter(Objects::nonNull)
                .toList();
        double cost = 0;
        for (int game = 0; game < GAMES; game++) {
            board.copyFrom(start);
            cost += play(board, moves, glanced, random);
        }
        return new ExpectedTime(
                cost / GAMES,
                path.stream()
                        .filter(step -> step.placed().isEmpty())
                        .mapToInt(GameGrader::effortOf)
                        .sum());
    }

    /** Plays a random single at each move. At a wall it is told the first move of the simplest solve that is still open. */
    private static double play(Board board, List<Candidate> moves, List<Finder> glanced, RandomGenerator random) {
        int order = board.order();
        double naked = Visibility.ofNakedSingle(board.houses());
        double[] visibility = new double[board.cellCount()];
        Board after = board.copy();
        Eliminator eliminator = new Eliminator(after);
        double cost = 0;
        while (board.holes() > 0) {
            Arrays.setAll(visibility, cell -> Masks.isSingle(board.openAt(cell)) ? naked : 0);
            after.copyFrom(board);
            glanced.forEach(finder -> finder.search(board, eliminator));
            for (House house : board.houses().all()) {
                int hidden = board.hiddenSinglesIn(house);
                int soon = glanced.isEmpty() ? hidden : after.hiddenSinglesIn(house);
                double readiness = soon == 0 ? 0 : house.visibility(board.holesIn(house));
                for (int index = 0; soon != 0 && index < order; index++) {
                    int cell = house.cells()[index];
                    int single = after.openAt(cell) & soon;
                    visibility[cell] +=
                            single == 0 ? 0 : (single & hidden) != 0 ? readiness : AFTER_ONE_STEP * readiness;
                }
            }
            double onView = 0;
            Candidate chosen = null;
            for (Candidate move : moves) {
                double weight = visibility[move.cell(order)];
                onView += weight;
                if ((chosen == null && board.openAt(move.cell(order)) != 0)
                        || (weight > 0 && random.nextDouble() * onView < weight)) {
                    chosen = move;
                }
            }
            cost += board.holes() / (onView + WITH_NONE_ON_VIEW);
            board.place(Objects.requireNonNull(chosen).cell(order), Masks.of(chosen.symbol()));
            board.narrowWithoutPlacing();
        }
        return cost;
    }
}
