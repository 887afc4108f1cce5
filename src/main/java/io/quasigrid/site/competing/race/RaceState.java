package io.quasigrid.site.competing.race;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a room's latest round stands. A rematch leads from finished to countdown. */
enum RaceState {
    WAITING,
    COUNTDOWN,
    RUNNING,
    FINISHED;

    /** The countdown ends by the clock alone, so that it needs no node to stay alive. */
    static RaceState of(@Nullable Instant startsAt, boolean finished, Instant now) {
        if (startsAt == null) {
            return WAITING;
        }
        if (finished) {
            return FINISHED;
        }
        return now.isBefore(startsAt) ? COUNTDOWN : RUNNING;
    }

    boolean showsPuzzle() {
        return this == RUNNING || this == FINISHED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
