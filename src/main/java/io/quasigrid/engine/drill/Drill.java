package io.quasigrid.engine.drill;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deductions;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.logic.Technique;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A position in which no simpler technique achieves anything, and one use of {@code technique} frees a move. */
@Internal
public record Drill(Technique technique, DrillPosition position) implements Exercise {
    public enum Verdict {
        RIGHT,
        /** It agrees with the solution, but the drill's techniques do not show that. */
        UNPROVEN,
        WRONG
    }

    /** The drill that this position makes, if it makes one. */
    static Optional<Drill> at(DrillPosition position) {
        List<Step> hint = position.shortHint();
        if (hint.isEmpty()) {
            return Optional.empty();
        }
        // The hint may prefer a chain that frees a move to a wing that does not.
        Technique technique = hint.get(0).technique();
        Deductions deductions = position.deductions();
        boolean simplest = eliminating()
                .filter(other -> other.compareTo(technique) < 0)
                .allMatch(other -> deductions.eliminatedBy(other).isEmpty());
        return simplest ? Optional.of(new Drill(technique, position)) : Optional.empty();
    }

    @Override
    public Clues clues() {
        return Clues.none(position.order());
    }

    @Override
    public String encode() {
        return position.encode();
    }

    @Override
    public boolean places() {
        return technique.difficulty() == Difficulty.EASY;
    }

    @Override
    public Verdict judgePlacing(Candidate move) {
        return verdict(placements().contains(move), position.isInSolution(move));
    }

    @Override
    public Verdict judgeCrossingOut(Candidate note) {
        return verdict(eliminations().contains(note), !position.isInSolution(note));
    }

    /**
     * The notes that any technique of this difficulty crosses out. A long chain refutes nearly every false note, so it
     * would let a guess pass for a wing, and counts only in its own drill.
     */
    Set<Candidate> eliminations() {
        Deductions deductions = position.deductions();
        return eliminating()
                .filter(other -> other.difficulty().compareTo(technique.difficulty()) <= 0)
                .filter(other -> other != Technique.CHAIN || other == technique)
                .flatMap(other -> deductions.eliminatedBy(other).stream())
                .collect(Collectors.toSet());
    }

    /** The singles that follow from the {@link #eliminations}. */
    Set<Candidate> placements() {
        return position.deductions().singlesWithout(eliminations());
    }

    static Verdict verdict(boolean deduced, boolean agreesWithSolution) {
        if (deduced) {
            return Verdict.RIGHT;
        }
        return agreesWithSolution ? Verdict.UNPROVEN : Verdict.WRONG;
    }

    private static Stream<Technique> eliminating() {
        return Arrays.stream(Technique.values()).filter(technique -> technique.difficulty() != Difficulty.EASY);
    }
}
