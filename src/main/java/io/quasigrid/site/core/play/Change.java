package io.quasigrid.site.core.play;

import java.time.Instant;
import java.util.List;

/** A batch of moves that has been checked and applied to an attempt's board, and is yet to be stored. */
record Change(Attempt from, Board to, List<Move> moves, Instant at, long activeMillis, boolean solves) {
    /** Works out once whether the new board is solved, because that takes a pass over all its cells. */
    Change(Attempt from, Board to, List<Move> moves, Instant at, long activeMillis) {
        this(from, to, moves, at, activeMillis, to.isSolved());
    }
}
