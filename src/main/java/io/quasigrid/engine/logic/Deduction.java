package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One use of one technique, in any game. Its text is built on request, from the board as it stood before the step. */
@SupportedApi
public interface Deduction {
    NamedTechnique technique();

    /** The symbol that this writes, if it writes one. */
    default Optional<Candidate> placed() {
        return Optional.empty();
    }

    /** The candidates that this eliminates. */
    default List<Candidate> removed() {
        return List.of();
    }

    /** How many forced moves it follows; 0 unless it is a chain. */
    default int links() {
        return 0;
    }

    /** Where to look, and for what. */
    Frame nudge(Square board);

    /** The reasoning, link by link, down to its conclusion. */
    List<Frame> explain(Square board);

    /** The reasoning without its answer: if it places a symbol, the reader is left to find that. */
    default List<Frame> prompt(Square board) {
        return explain(board);
    }

    /** Whether the reasoning relies on this candidate's being there, or on its being gone. */
    @Internal
    boolean looksAt(Candidate candidate);

    /** The eliminations on which a placement depends, in their order, and then the placement. */
    @Internal
    static <T extends Deduction> List<T> leadingTo(T placement, List<T> eliminations) {
        List<T> needed = new ArrayList<>(List.of(placement));
        for (int index = eliminations.size() - 1; index >= 0; index--) {
            T earlier = eliminations.get(index);
            if (needed.stream().anyMatch(step -> earlier.removed().stream().anyMatch(step::looksAt))) {
                needed.add(0, earlier);
            }
        }
        return needed;
    }
}
