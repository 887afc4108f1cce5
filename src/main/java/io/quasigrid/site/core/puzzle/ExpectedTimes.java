package io.quasigrid.site.core.puzzle;

import io.quasigrid.engine.text.Message;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * How long a puzzle should take this site's players. The engine's figure comes from sudokus that were played elsewhere,
 * so once a game has enough unassisted solves here, they set its scale.
 */
@Singleton
public final class ExpectedTimes {
    public static final int LEAST_SOLVES = 50;

    /** Only the latest attempts are read, so that the query stays quick on a large site. */
    private static final int MOST_ATTEMPTS_READ = 20_000;

    private static final Duration RENEWAL = Duration.ofHours(1);

    /** A script's or a cheat's solves, and a page left open, cannot move the scale further than this either way. */
    private static final double LARGEST_FACTOR = 4;

    private final Jdbi jdbi;
    private final Clock clock;
    private volatile Map<String, Scale> scales = Map.of();
    private volatile Instant readAt = Instant.MIN;

    /** @param ratio the median of the real time divided by the engine's */
    public record Scale(String rules, int solves, double ratio) {
        public double factor() {
            return solves < LEAST_SOLVES ? 1 : Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, ratio));
        }
    }

    ExpectedTimes(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** Null for a puzzle that has no expected time. */
    public @Nullable Integer secondsOf(Puzzle puzzle) {
        Scale scale = scaleOf(puzzle.rules);
        return puzzle.seconds == null ? null : (int) Math.round(puzzle.seconds * scale.factor());
    }

    public Scale scaleOf(String rules) {
        Instant now = clock.instant();
        if (now.isBefore(readAt) || now.isAfter(readAt.plus(RENEWAL))) {
            // Other requests use the old scales meanwhile.
            readAt = now;
            scales = jdbi.withHandle(sql -> sql.select("""
                            SELECT p.rules, count(*) AS solves,
                                   percentile_cont(0.5) WITHIN GROUP (ORDER BY a.active_millis / 1000.0 / p.seconds) AS ratio
                            FROM (SELECT * FROM attempt_summary ORDER BY id DESC LIMIT ?) a JOIN puzzle p ON p.id = a.puzzle_id
                            WHERE a.solved_at IS NOT NULL AND NOT a.assisted AND a.active_millis > 0 AND p.seconds > 0
                                AND p.origin <> 'OWN'
                            GROUP BY p.rules""", MOST_ATTEMPTS_READ)
                    .mapTo(Scale.class)
                    .collect(Collectors.toMap(Scale::rules, scale -> scale)));
        }
        return scales.getOrDefault(rules, new Scale(rules, 0, 1));
    }

    /** "about 4 min", in steps of five minutes from a quarter of an hour on. */
    public static Message inWords(int seconds) {
        int step = seconds < 15 * 60 ? 1 : 5;
        return Message.of("level.expectedTime").with("minutes", Math.max(1, step * Math.round(seconds / 60f / step)));
    }
}
