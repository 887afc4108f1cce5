package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Solves as a person would, always by the simplest technique that applies. It never guesses. Not thread-safe. */
@SupportedApi
public final class HumanSolver {
    public static final int MAX_ORDER = CandidateGrid.MAX_ORDER;

    private final int order;
    private final CandidateGrid board;
    private final TechniqueFinders finders = new TechniqueFinders();

    /** Starts from a board that has no duplicate. */
    public HumanSolver(Square square) {
        order = square.order();
        board = new CandidateGrid(order);
        board.load(square.toCells());
    }

    /** Takes an elimination as already made. */
    public void strike(Candidate candidate) {
        board.remove(CandidateGrid.pack(candidate));
    }

    /** Whether nothing has ruled this out yet. */
    public boolean allows(Candidate candidate) {
        return board.has(CandidateGrid.pack(candidate));
    }

    public boolean isSolved() {
        return board.holes() == 0;
    }

    /** Makes every move that deduction can, and gives the steps. */
    public List<Step> solve() {
        List<Step> path = new ArrayList<>();
        for (List<Step> steps = nextMove(); !steps.isEmpty(); steps = nextMove()) {
            path.addAll(steps);
        }
        return path;
    }

    /**
     * Makes the next move. Gives the eliminations that it rests on and then the placement, or nothing if no move can
     * be deduced.
     */
    public List<Step> nextMove() {
        return nextMove(Integer.MAX_VALUE);
    }

    /** As {@link #nextMove()}, but gives up after trying so many eliminations. */
    public List<Step> nextMove(int maxEliminations) {
        if (board.isBroken() || isSolved()) {
            return List.of();
        }
        Step single = finders.simplestPlacement(board);
        List<Step> steps = single != null ? List.of(single) : eliminateToSingle(maxEliminations);
        for (Step step : steps) {
            step.eliminateOn(board);
            step.placed().ifPresent(this::place);
        }
        return steps;
    }

    /**
     * A step of {@link #nextMove} lacks the eliminations that a step tried before it had made, even if that one was then
     * dropped. This gives the step with all that it eliminates from the present board.
     */
    @Internal
    public Step withAllEliminations(Step step) {
        return step instanceof SubsetStep subset ? subset.on(board) : step;
    }

    /** A short chain of singles that shows why a move that {@link #allows} permits leads to a dead end. */
    public Optional<Step> refute(Candidate move) {
        return Optional.ofNullable(
                new ChainFinder(order).refutation(board, CandidateGrid.pack(move), Technique.MAX_CHAIN_LINKS));
    }

    /** Makes a move that {@link #allows} permits. */
    public void place(Candidate move) {
        board.place(CandidateGrid.pack(move));
    }

    private List<Step> eliminateToSingle(int maxEliminations) {
        CandidateGrid trial = new CandidateGrid(order);
        trial.copyFrom(board);
        List<Step> eliminations = new ArrayList<>();
        while (eliminations.size() < maxEliminations) {
            Step step = finders.simplestElimination(trial);
            if (step == null) {
                return List.of();
            }
            eliminations.add(step);
            step.eliminateOn(trial);
            if (trial.isBroken()) {
                return List.of();
            }
            Step single = finders.simplestPlacement(trial);
            if (single != null) {
                return leadingTo(single, eliminations);
            }
        }
        return List.of();
    }

    /** Drops the eliminations on which the placement does not depend. */
    private static List<Step> leadingTo(Step placement, List<Step> eliminations) {
        List<Step> needed = new ArrayList<>(List.of(placement));
        for (int index = eliminations.size() - 1; index >= 0; index--) {
            Step earlier = eliminations.get(index);
            if (needed.stream().anyMatch(step -> step.restsOn(earlier))) {
                needed.add(0, earlier);
            }
        }
        return needed;
    }
}
