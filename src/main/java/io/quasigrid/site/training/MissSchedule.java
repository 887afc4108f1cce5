package io.quasigrid.site.training;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a missed question comes back: after five minutes and, once it is answered rightly, one last time a day later.
 *
 * <p>It serves any table of questions with the columns id, player_id, answered_at, correct, returns_at and repetition.
 * The repetition is 0 for a new question, 1 when it is back after a miss, and 2 when it is back for the last time.
 */
public final class MissSchedule {
    public static final Duration MISS_RETURNS_AFTER = Duration.ofMinutes(5);
    public static final Duration LAST_RETURN_AFTER = Duration.ofDays(1);

    private MissSchedule() {}

    /** Null if the question does not come back. */
    public static @Nullable Instant returnsAt(boolean correct, int repetition, Instant answeredAt) {
        if (!correct) {
            return answeredAt.plus(MISS_RETURNS_AFTER);
        }
        return repetition == 1 ? answeredAt.plus(LAST_RETURN_AFTER) : null;
    }

    /**
     * SQL that takes the miss that has been due longest off the schedule, and returns its row with next_repetition. It is
     * one statement, so that two tabs cannot both bring back the same miss. Its parameters are the player, the time, and
     * then those of the condition.
     */
    public static String takeDue(String table, String condition) {
        return """
                UPDATE %1$s SET returns_at = NULL WHERE id = (
                    SELECT id FROM %1$s WHERE player_id = ? AND returns_at <= ? AND %2$s
                    ORDER BY returns_at, id LIMIT 1 FOR UPDATE SKIP LOCKED)
                RETURNING *, CASE WHEN correct THEN 2 ELSE 1 END AS next_repetition""".formatted(table, condition);
    }

    /** SQL that counts the misses that are due, or back and unanswered. Its parameters are the player and the time. */
    public static String countDue(String table) {
        return "SELECT count(*) FROM " + table
                + " WHERE player_id = ? AND (returns_at <= ? OR answered_at IS NULL AND repetition > 0)";
    }
}
