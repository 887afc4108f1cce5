package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import java.util.List;
import java.util.Optional;

/** Solves a puzzle of some game step by step, as a person would. Hints are built from these steps alone. */
@SupportedApi
public interface Deducer {
    /** Takes an elimination as already made. */
    void strike(Candidate candidate);

    /** Whether the cell is empty, and nothing has ruled this symbol out there yet. */
    boolean allows(Candidate candidate);

    boolean isSolved();

    /** Makes every move that deduction can, and gives the steps. */
    List<? extends Deduction> solve();

    /**
     * Makes the next move. It gives the eliminations that the move rests on and then the placement, or nothing if no
     * move can be deduced.
     */
    List<? extends Deduction> nextMove();

    /** A short chain that shows why a move that {@link #allows} permits leads to a dead end. */
    Optional<? extends Deduction> refute(Candidate move);

    /**
     * A step of {@link #nextMove} lacks the eliminations that a step tried before it had made, even if that one was then
     * dropped. This gives the step with all that it eliminates from the present board.
     */
    @Internal
    Deduction withAllEliminations(Deduction step);
}
