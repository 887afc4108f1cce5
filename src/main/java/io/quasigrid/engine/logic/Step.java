package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One deduction. The same steps grade puzzles, make hints and fill lessons.
 *
 * <p>Its text is built only on request, from the {@code board} as it stood before the step.
 */
@SupportedApi
public abstract class Step {

    Step() {}

    public abstract Technique technique();

    /** The symbol that this step writes, if it writes one. */
    public Optional<Candidate> placed() {
        return Optional.empty();
    }

    /** The candidates that this step eliminates. */
    public List<Candidate> removed() {
        return List.of();
    }

    /** How many forced moves the step follows; 0 unless it is a chain. */
    public int links() {
        return 0;
    }

    /** Where to look, and for what. */
    public abstract Frame nudge(Square board);

    /** The reasoning, link by link, down to its conclusion. */
    public abstract List<Frame> explain(Square board);

    /** The reasoning without its answer: if the step places a symbol, the reader is left to find it. */
    public List<Frame> prompt(Square board) {
        return explain(board);
    }

    /** The reasoning in one piece. */
    public String sentence(Square board) {
        return explain(board).stream().map(Frame::text).collect(Collectors.joining(" "));
    }

    /** The lines whose candidates the reasoning relies on. An earlier elimination on one of them is kept in a hint. */
    abstract List<Line> premises();

    void eliminateOn(CandidateGrid board) {
        removed().forEach(candidate -> board.remove(CandidateGrid.pack(candidate)));
    }

    /** Whether {@code earlier} eliminated a candidate from one of the premises of this step. */
    boolean restsOn(Step earlier) {
        return earlier.removed().stream().anyMatch(this::looksAt);
    }

    /** Whether the reasoning relies on this candidate's being there, or on its being gone. */
    @Internal
    public boolean looksAt(Candidate candidate) {
        return premises().stream().anyMatch(line -> line.contains(candidate));
    }
}
