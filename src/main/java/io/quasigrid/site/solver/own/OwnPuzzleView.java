package io.quasigrid.site.solver.own;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import java.time.Instant;

/** A stored puzzle, as the player who entered it sees it. */
@SuppressWarnings("ArrayRecordComponent") // Only ever written as JSON.
record OwnPuzzleView(
        long id, Kind kind, int order, Difficulty difficulty, String url, Instant expiresAt, int[][] givens) {}
