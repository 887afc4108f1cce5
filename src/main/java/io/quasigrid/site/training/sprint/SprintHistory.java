package io.quasigrid.site.training.sprint;

import static io.quasigrid.site.training.TimedRun.OVER;

import io.quasigrid.site.core.player.GuestMerging;
import io.quasigrid.site.core.player.PersonalData;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Players' past sprints. Each keeps their latest ones, and their best of either form. */
@Singleton
final class SprintHistory implements PersonalData {
    static final int KEPT = 20;

    private final Jdbi jdbi;
    private final Clock clock;

    SprintHistory(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** The bests of those players who have finished a sprint, by their id. */
    Map<Long, Bests> bestsOf(List<Long> playerIds) {
        return jdbi
                .withHandle(sql -> sql.createQuery("""
                                SELECT player_id, max(score) FILTER (WHERE deadline IS NOT NULL) AS timed,
                                       max(score) FILTER (WHERE deadline IS NULL) AS untimed
                                FROM sprint WHERE player_id = ANY(:players) AND
                                """ + OVER + " GROUP BY player_id")
                        .bindArray("players", Long.class, playerIds)
                        .bind("now", clock.instant())
                        .mapTo(Bests.class)
                        .list())
                .stream()
                .collect(Collectors.toMap(Bests::playerId, bests -> bests));
    }

    Bests bestsOf(long playerId) {
        return bestsOf(List.of(playerId)).getOrDefault(playerId, new Bests(playerId, null, null));
    }

    /** Whether it scored more than all the player's other finished sprints of its form. */
    boolean isPersonalBest(Sprint sprint) {
        return sprint.score > 0
                && of(sprint.playerId).stream()
                        .filter(other -> other.id() != sprint.id && other.over() && other.timed() == sprint.timed())
                        .allMatch(other -> other.score() < sprint.score);
    }

    /** Deletes what one more sprint pushes out. */
    void makeRoom(long playerId) {
        jdbi.useHandle(sql -> sql.createUpdate("""
                        DELETE FROM sprint
                        WHERE id IN (SELECT id FROM sprint WHERE player_id = :player ORDER BY id DESC OFFSET :kept)
                          AND id NOT IN (
                            SELECT DISTINCT ON (deadline IS NULL) id FROM sprint WHERE player_id = :player AND
                        """ + OVER + " ORDER BY deadline IS NULL, score DESC, id)")
                .bind("player", playerId)
                .bind("kept", KEPT - 1)
                .bind("now", clock.instant())
                .execute());
    }

    @Override
    public String section() {
        return "sprints";
    }

    /** Newest first. */
    @Override
    public List<Summary> of(long playerId) {
        return jdbi.withHandle(sql -> sql.createQuery("SELECT id, started_at, deadline IS NOT NULL AS timed, " + OVER
                        + " AS \"over\", answered, score FROM sprint WHERE player_id = :player ORDER BY id DESC")
                .bind("player", playerId)
                .bind("now", clock.instant())
                .mapTo(Summary.class)
                .list());
    }

    void merge(@Observes GuestMerging merging) {
        jdbi.useHandle(sql -> sql.execute(
                "UPDATE sprint SET player_id = ? WHERE player_id = ?", merging.accountId(), merging.guestId()));
    }

    /** A best is null for a form in which no sprint is finished. */
    record Bests(
            long playerId,
            @Nullable Integer timed,
            @Nullable Integer untimed) {}

    record Summary(long id, Instant startedAt, boolean timed, boolean over, int answered, int score) {}
}
