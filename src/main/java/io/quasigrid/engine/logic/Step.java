package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.stream.Collectors;

/** One deduction in a plain square. The same steps grade puzzles, make hints and fill lessons. */
@SupportedApi
public abstract class Step implements Deduction {

    Step() {}

    @Override
    public abstract Technique technique();

    /** The reasoning in one piece. */
    public String sentence(Square board) {
        return explain(board).stream().map(Frame::text).collect(Collectors.joining(" "));
    }

    /** The lines whose candidates the reasoning relies on. An earlier elimination on one of them is kept in a hint. */
    abstract List<Line> premises();

    void eliminateOn(CandidateGrid board) {
        removed().forEach(candidate -> board.remove(CandidateGrid.pack(candidate)));
    }

    @Internal
    @Override
    public boolean looksAt(Candidate candidate) {
        return premises().stream().anyMatch(line -> line.contains(candidate));
    }
}
