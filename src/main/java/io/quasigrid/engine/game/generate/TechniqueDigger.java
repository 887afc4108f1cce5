package io.quasigrid.engine.game.generate;

import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Digger;
import io.quasigrid.engine.game.solve.QuickSolver;
import io.quasigrid.engine.generate.JacobsonMatthews;
import io.quasigrid.engine.generate.Shuffles;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Lets a game change a puzzle only in ways after which the techniques of the wanted difficulty still solve it. */
final class TechniqueDigger implements Digger {
    /** More chains than this make an expert puzzle a slog. */
    private static final int MOST_CHAINS = 8;

    private final GameSpec spec;
    private final int wallsWanted;
    private final RandomGenerator random;
    private final QuickSolver solver;
    private CluedPuzzle puzzle;
    private Square solution;
    private Difficulty reached = Difficulty.EASY;
    private int walls;

    TechniqueDigger(GameSpec spec, int wallsWanted, RandomGenerator random) {
        this.spec = spec;
        this.wallsWanted = wallsWanted;
        this.random = random;
        solution = Square.empty(spec.order());
        puzzle = CluedPuzzle.plain(solution);
        solver = new QuickSolver(spec.game(), spec.order(), MOST_CHAINS);
    }

    Square solution() {
        return solution;
    }

    boolean isHardEnough() {
        return reached == spec.difficulty() && walls >= wallsWanted;
    }

    @Override
    public int order() {
        return spec.order();
    }

    @Override
    public Difficulty difficulty() {
        return spec.difficulty();
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public Square drawLatinSquare() {
        return Square.of(order(), JacobsonMatthews.draw(order(), random));
    }

    @Override
    public boolean begin(CluedPuzzle first, Square itsSolution) {
        solution = itsSolution;
        reached = Difficulty.EASY;
        walls = 0;
        return accept(first, difficulty());
    }

    @Override
    public int unsolvedCell() {
        int cell;
        do {
            cell = random.nextInt(order() * order());
        } while (!solver.leftEmpty(cell));
        return cell;
    }

    @Override
    public CluedPuzzle puzzle() {
        return puzzle;
    }

    @Override
    public List<Loosening> givenRemovals() {
        List<Loosening> removals = new ArrayList<>();
        for (int cell : Shuffles.permutation(order() * order(), random)) {
            int partner = spec.symmetry().partner(cell, order());
            if (cell <= partner) {
                removals.add(before -> {
                    int[] givens = before.givens().toCells();
                    givens[cell] = Square.BLANK;
                    givens[partner] = Square.BLANK;
                    return before.withGivens(Square.of(order(), givens));
                });
            }
        }
        return removals;
    }

    @Override
    public void loosen(List<Loosening> loosenings) {
        for (int index = 0; index < loosenings.size() && !isHardEnough(); index++) {
            accept(loosenings.get(index).applyTo(puzzle), difficulty());
        }
    }

    @Override
    public void trimAndLoosen(List<Loosening> loosenings) {
        List<Loosening> refused = new ArrayList<>();
        for (Loosening loosening : loosenings) {
            if (!accept(loosening.applyTo(puzzle), Difficulty.EASY)) {
                refused.add(loosening);
            }
        }
        loosen(shuffled(refused));
    }

    /** Takes the changed puzzle if the techniques up to {@code hardest} solve it, and it is no easier than before. */
    private boolean accept(CluedPuzzle changed, Difficulty hardest) {
        Checkpoints.reachOrCancel();
        if (!solver.solves(changed, solution, hardest)
                || solver.hardestUsed().compareTo(reached) < 0
                || (reached == difficulty() && solver.walls() < walls)) {
            return false;
        }
        puzzle = changed;
        reached = solver.hardestUsed();
        walls = solver.walls();
        return true;
    }
}
