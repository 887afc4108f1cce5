package io.quasigrid.site.solver.own;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored puzzle, as the player who entered it sees it. */
@SuppressWarnings("ArrayRecordComponent") // Only ever written as JSON.
record OwnPuzzleView(
        long id,
        Kind kind,
        int order,
        Difficulty difficulty,
        String url,
        Instant expiresAt,
        String rules,
        int[][] givens,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Object> clues) {}
