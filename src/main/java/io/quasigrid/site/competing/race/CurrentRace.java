package io.quasigrid.site.competing.race;

import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Tells the template race/betweenRounds.html which race the viewer is in. */
@Named("currentRace")
@Singleton
public final class CurrentRace {
    private final Viewer viewer;
    private final Jdbi jdbi;
    private final Clock clock;

    CurrentRace(Viewer viewer, Jdbi jdbi, Clock clock) {
        this.viewer = viewer;
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** The room in which the viewer was last seen, or null if they have left it or gone. */
    public @Nullable String id() {
        return viewer.principal()
                .flatMap(player -> jdbi.withHandle(
                        sql -> sql.select("""
                        SELECT room_id FROM race_player WHERE player_id = ? AND NOT has_left AND seen_at >= ?
                        ORDER BY seen_at DESC LIMIT 1""", player.id(), clock.instant().minus(RacePresence.GONE_AFTER))
                                .mapTo(String.class)
                                .findOne()))
                .orElse(null);
    }
}
