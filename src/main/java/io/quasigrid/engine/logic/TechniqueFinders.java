package io.quasigrid.engine.logic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finder for each entry of the {@link Technique} catalogue, tried in the catalogue's order. Not thread-safe. */
final class TechniqueFinders {
    private record Entry(Technique technique, TechniqueFinder finder) {}

    private final List<Entry> placing = new ArrayList<>();
    private final List<Entry> eliminating = new ArrayList<>();

    TechniqueFinders() {
        for (Technique technique : Technique.values()) {
            TechniqueFinder finder = technique.newFinder();
            if (finder != null) {
                (technique.difficulty() == Difficulty.EASY ? placing : eliminating).add(new Entry(technique, finder));
            }
        }
    }

    /** For callers that run the chain search themselves, which is far quicker for one who knows the solutions. */
    static TechniqueFinders withoutChains() {
        TechniqueFinders finders = new TechniqueFinders();
        finders.eliminating.removeIf(entry -> entry.technique() == Technique.CHAIN);
        return finders;
    }

    @Nullable
    Step simplestPlacement(CandidateGrid board) {
        return firstStep(placing, board);
    }

    /** For a board that has no single. */
    @Nullable
    Step simplestElimination(CandidateGrid board) {
        Step step = firstStep(eliminating, board);
        // The solver would otherwise find the same step for ever.
        if (step != null && step.removed().stream().noneMatch(gone -> board.has(CandidateGrid.pack(gone)))) {
            throw new IllegalStateException("A step of " + step.technique() + " eliminates no candidate.");
        }
        return step;
    }

    /** Makes the simplest elimination by a technique up to {@code hardest}, and says whether there was one. */
    boolean eliminate(CandidateGrid board, Technique hardest) {
        for (int index = 0; index < eliminating.size(); index++) {
            Entry entry = eliminating.get(index);
            if (entry.technique().compareTo(hardest) > 0) {
                break;
            }
            if (entry.finder().eliminate(board)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Makes on {@code copy} the eliminations that the techniques of exactly this difficulty see on {@code board}, and
     * says whether there were any.
     */
    boolean eliminateAll(CandidateGrid board, Difficulty difficulty, CandidateGrid copy) {
        boolean found = false;
        for (int index = 0; index < eliminating.size(); index++) {
            Entry entry = eliminating.get(index);
            if (entry.technique().difficulty() == difficulty) {
                found |= entry.finder().eliminateAll(board, copy);
            }
        }
        return found;
    }

    private static @Nullable Step firstStep(List<Entry> entries, CandidateGrid board) {
        for (Entry entry : entries) {
            Step step = entry.finder().find(board);
            if (step != null) {
                return step;
            }
        }
        return null;
    }
}
