package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.site.core.play.Attempt;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Detects solves that are too fast for a person. It judges only the server's time from start to finish, so moves that
 * were made offline and arrive in one batch are not suspect.
 */
@Singleton
public final class FairPlay {
    private final long minMillisPerHole;

    FairPlay(@ConfigProperty(name = "quasigrid.min-millis-per-hole", defaultValue = "200") int minMillisPerHole) {
        this.minMillisPerHole = minMillisPerHole;
    }

    public boolean isTooFast(Attempt attempt) {
        Instant solvedAt = attempt.solvedAt();
        return solvedAt != null
                && attempt.elapsedMillis(solvedAt)
                        < minMillisPerHole * attempt.board().givens().holes();
    }
}
