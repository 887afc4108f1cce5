package io.quasigrid.site.core.play;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.core.display.ClueView;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An attempt as its own player sees it. */
@SuppressWarnings("ArrayRecordComponent") // Only ever written as JSON.
record AttemptView(
        long id,
        long puzzleId,
        int version,
        String status,
        int order,
        Kind kind,
        Difficulty difficulty,
        String rules,
        int[][] givens,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Object> clues,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ClueView clueView,
        int[][] entries,
        List<List<List<Integer>>> notes,
        List<Move> tints,
        long elapsedMillis,
        long activeMillis,
        boolean ranked,
        boolean assisted,
        int hints,
        int checks) {

    static AttemptView of(Attempt attempt, Instant now) {
        Board board = attempt.board();
        return new AttemptView(
                attempt.id(),
                attempt.puzzleId(),
                attempt.version(),
                attempt.status(),
                board.givens().order(),
                attempt.kind(),
                attempt.difficulty(),
                board.clues().game().name(),
                board.givens().toRows(),
                board.clues().isNone() ? null : board.clues().toJson(),
                ClueView.of(board.clues()),
                board.entries().toRows(),
                board.noteRows(),
                board.tints().asMoves(),
                attempt.elapsedMillis(now),
                attempt.activeMillis(),
                attempt.ranked(now),
                attempt.assisted(),
                attempt.hints(),
                attempt.checks());
    }
}
