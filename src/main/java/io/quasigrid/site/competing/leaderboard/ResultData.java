package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.site.core.player.PersonalData;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A player's ranked results, for the download of their data. */
@Singleton
final class ResultData implements PersonalData {
    private final Jdbi jdbi;

    ResultData(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @Override
    public String section() {
        return "results";
    }

    @Override
    public Object of(long playerId) {
        return jdbi.withHandle(
                sql -> sql.select("""
                        SELECT attempt_id, puzzle_id, day, points, millis, assisted, solved_at, lower(state) AS state
                        FROM result WHERE player_id = ? ORDER BY solved_at, attempt_id""", playerId).mapTo(Result.class).list());
    }

    record Result(
            long attemptId,
            long puzzleId,
            @Nullable LocalDate day,
            int points,
            long millis,
            boolean assisted,
            Instant solvedAt,
            String state) {}
}
