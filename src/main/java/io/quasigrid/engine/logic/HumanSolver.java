package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Solves as a person would, always by the simplest technique that applies. It never guesses. Not thread-safe. */
@SupportedApi
public final class HumanSolver implements Deducer {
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

    @Override
    public void strike(Candidate candidate) {
        board.remove(CandidateGrid.pack(candidate));
    }

    @Override
    public boolean allows(Candidate candidate) {
        return board.has(CandidateGrid.pack(candidate));
    }

    @Override
    public boolean isSolved() {
        return board.holes() == 0;
    }

    @Override
    public List<Step> solve() {
        List<Step> path = new ArrayList<>();
        for (List<Step> steps = nextMove(); !steps.isEmpty(); steps = nextMove()) {
            path.addAll(steps);
        }
        return path;
    }

    @Override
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

    @Override
    @Internal
    public Deduction withAllEliminations(Deduction step) {
        return step instanceof SubsetStep subset ? subset.on(board) : step;
    }

    @Override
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
                return Deduction.leadingTo(single, eliminations);
            }
        }
        return List.of();
    }
}
