package io.quasigrid.site.training.drill;

import io.quasigrid.engine.drill.Exercise;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.site.core.player.GuestMerging;
import io.quasigrid.site.core.player.PersonalData;
import io.quasigrid.site.training.MissSchedule;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The drills that each player was dealt, how they went, and when the misses are due again. */
@Singleton
final class DrillLog implements PersonalData {
    static final int KEPT_PER_TECHNIQUE = 100;

    private static final String COLUMNS = "id, technique, position, repetition, correct";

    private static final String BRING_BACK =
            "WITH due AS (" + MissSchedule.takeDue("drill", "technique = ANY(?)") + """
            ) INSERT INTO drill (player_id, technique, position, repetition)
            SELECT player_id, technique, position, next_repetition FROM due
            RETURNING
            """ + COLUMNS;

    private final Jdbi jdbi;
    private final Clock clock;

    DrillLog(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    Optional<DealtDrill> find(long playerId, long id) {
        return first("SELECT " + COLUMNS + " FROM drill WHERE player_id = ? AND id = ?", playerId, id);
    }

    Optional<DealtDrill> unanswered(long playerId, List<NamedTechnique> techniques, boolean missesOnly) {
        return first(
                "SELECT " + COLUMNS + " FROM drill WHERE player_id = ? AND technique = ANY(?)"
                        + " AND answered_at IS NULL AND repetition >= ? ORDER BY id LIMIT 1",
                playerId,
                slugs(techniques),
                missesOnly ? 1 : 0);
    }

    Optional<DealtDrill> bringBackMiss(long playerId, List<NamedTechnique> techniques) {
        return first(BRING_BACK, playerId, clock.instant(), slugs(techniques));
    }

    DealtDrill add(long playerId, Exercise drill) {
        String technique = drill.technique().slug();
        jdbi.useHandle(sql -> sql.execute("""
                DELETE FROM drill WHERE id IN (
                    SELECT id FROM drill WHERE player_id = ? AND technique = ? ORDER BY id DESC OFFSET ?)""", playerId, technique, KEPT_PER_TECHNIQUE - 1));
        return first(
                        "INSERT INTO drill (player_id, technique, position, repetition) VALUES (?, ?, ?, 0) RETURNING "
                                + COLUMNS,
                        playerId,
                        technique,
                        drill.encode())
                .orElseThrow();
    }

    /** Only the first answer counts. Says whether that one was right. */
    boolean recordAnswer(long playerId, DealtDrill dealt, boolean correct) {
        Instant now = clock.instant();
        Instant returnsAt = MissSchedule.returnsAt(correct, dealt.repetition(), now);
        jdbi.useHandle(sql -> sql.execute("""
                UPDATE drill SET answered_at = ?, correct = ?, returns_at = CAST(? AS timestamptz)
                WHERE id = ? AND answered_at IS NULL""", now, correct, returnsAt, dealt.id()));
        return find(playerId, dealt.id()).map(DealtDrill::correct).orElse(correct);
    }

    int missesDue(long playerId) {
        return jdbi.withHandle(sql -> sql.select(MissSchedule.countDue("drill"), playerId, clock.instant())
                .mapTo(int.class)
                .one());
    }

    @Override
    public String section() {
        return "drills";
    }

    @Override
    public List<Entry> of(long playerId) {
        return jdbi.withHandle(
                sql -> sql.select("""
                        SELECT technique, position, answered_at, correct, returns_at FROM drill
                        WHERE player_id = ? AND answered_at IS NOT NULL ORDER BY id""", playerId).mapTo(Entry.class).list());
    }

    void merge(@Observes GuestMerging merging) {
        jdbi.useHandle(sql -> sql.execute(
                "UPDATE drill SET player_id = ? WHERE player_id = ?", merging.accountId(), merging.guestId()));
    }

    private Optional<DealtDrill> first(String query, Object... arguments) {
        return jdbi.withHandle(
                sql -> sql.select(query, arguments).mapTo(DealtDrill.class).findFirst());
    }

    private static String[] slugs(List<NamedTechnique> techniques) {
        return techniques.stream().map(NamedTechnique::slug).toArray(String[]::new);
    }

    record Entry(
            String technique,
            String position,
            Instant answeredAt,
            boolean correct,
            @Nullable Instant returnsAt) {}
}
