package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deducer;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.solve.Checkpoints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Solves a puzzle of any game as a person would: always by the simplest technique that applies, and by the use of it
 * that is easiest to see. It never guesses. Not thread-safe.
 */
@SupportedApi
public final class StepSolver implements Deducer {
    /** A chain that leaves no single needs another step after it, which costs as much as this many links. */
    private static final int DETOUR_LINKS = 2;

    private final int order;
    private final Board board;

    /** The board with the eliminations that are being tried on the way to the next move. */
    private final Board trial;

    private final List<Repertoire.Entry> patterns;
    private final EasiestUse easiest;
    private final ChainSearch chains;

    /** @throws IllegalArgumentException above order {@value Houses#MAX_ORDER} */
    public StepSolver(CluedPuzzle position) {
        order = position.order();
        board = new Board(position);
        trial = board.copy();
        patterns = Repertoire.patternsOf(position.game());
        easiest = new EasiestUse(trial);
        chains = new ChainSearch(board);
    }

    /** The solver that defines a puzzle's grade. A plain square keeps {@link HumanSolver}, whose steps are released. */
    public static Deducer of(CluedPuzzle position) {
        return position.clues().isNone() ? new HumanSolver(position.givens()) : new StepSolver(position);
    }

    @Override
    public void strike(Candidate candidate) {
        if (allows(candidate)) {
            board.remove(candidate.cell(order), Masks.of(candidate.symbol()));
        }
    }

    @Override
    public boolean allows(Candidate candidate) {
        return (board.openAt(candidate.cell(order)) & Masks.of(candidate.symbol())) != 0;
    }

    @Override
    public boolean isSolved() {
        return board.holes() == 0 && board.clues().areMetBy(board.toSquare());
    }

    @Override
    public List<Deduction> solve() {
        List<Deduction> path = new ArrayList<>();
        for (List<Deduction> steps = nextMove(); !steps.isEmpty(); steps = nextMove()) {
            path.addAll(steps);
        }
        return path;
    }

    @Override
    public List<Deduction> nextMove() {
        trial.copyFrom(board);
        List<Deduction> eliminations = new ArrayList<>();
        while (!trial.isBroken() && trial.holes() > 0) {
            Optional<Deduction> single = GameSingleStep.easiestOn(trial);
            if (single.isPresent()) {
                List<Deduction> steps = Deduction.leadingTo(single.get(), eliminations);
                steps.forEach(step -> apply(step, board));
                return steps;
            }
            Optional<Deduction> next = simplestElimination();
            if (next.isEmpty()) {
                break;
            }
            eliminations.add(next.get());
            apply(next.get(), trial);
        }
        return List.of();
    }

    @Override
    public Optional<Deduction> refute(Candidate move) {
        return chains.refutes(board, move.cell(order), Masks.of(move.symbol()), Technique.MAX_CHAIN_LINKS)
                ? Optional.of(chains.step())
                : Optional.empty();
    }

    @Override
    @Internal
    public Deduction withAllEliminations(Deduction step) {
        trial.copyFrom(board);
        return patterns.stream()
                .filter(entry -> entry.technique().equals(step.technique()))
                .findFirst()
                .flatMap(entry -> easiest.of(entry, step.removed()))
                .orElse(step);
    }

    private Optional<Deduction> simplestElimination() {
        Checkpoints.reachOrCancel();
        for (Repertoire.Entry entry : patterns) {
            Optional<Deduction> step = easiest.of(entry, List.of());
            if (step.isPresent()) {
                return step;
            }
        }
        // Generated puzzles have a path of short chains, but a player's own path or an imported puzzle may need a
        // longer.
        return simplestChain(Technique.MAX_CHAIN_LINKS).or(() -> simplestChain(ChainSearch.ANY_LENGTH));
    }

    private Optional<Deduction> simplestChain(int mostLinks) {
        Candidate best = null;
        int bestCost = Integer.MAX_VALUE;
        for (int cell = 0; cell < trial.cellCount(); cell++) {
            for (Candidate candidate : Masks.candidates(trial, Masks.ALL, cell)) {
                if (chains.refutes(trial, cell, Masks.of(candidate.symbol()), Math.min(mostLinks, bestCost - 1))) {
                    int cost = chains.links() + (easiest.leaveSingle(List.of(candidate)) ? 0 : DETOUR_LINKS);
                    if (cost < bestCost) {
                        best = candidate;
                        bestCost = cost;
                    }
                }
            }
        }
        return best != null && chains.refutes(trial, best.cell(order), Masks.of(best.symbol()), mostLinks)
                ? Optional.of(chains.step())
                : Optional.empty();
    }

    private void apply(Deduction step, Board target) {
        step.removed().forEach(gone -> target.remove(gone.cell(order), Masks.of(gone.symbol())));
        step.placed().ifPresent(move -> target.place(move.cell(order), Masks.of(move.symbol())));
    }
}
