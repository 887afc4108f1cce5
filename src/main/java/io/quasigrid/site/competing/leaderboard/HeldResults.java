package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.play.Attempts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** The review of held results. The caller checks that the viewer is an admin. */
@ApplicationScoped
public class HeldResults {
    private static final String SELECT = """
            SELECT r.attempt_id, r.player_id, p.name, r.puzzle_id, z.grid_order AS "order", r.millis, r.assisted, r.solved_at,
                   (SELECT count(*) FROM generate_series(0, length(z.givens) - 1) cell WHERE get_byte(z.givens, cell) = 0) AS holes
            FROM result r JOIN player p ON p.id = r.player_id JOIN puzzle z ON z.id = r.puzzle_id
            WHERE r.state = 'HELD'
            """;

    private final Jdbi jdbi;
    private final Standings standings;
    private final Attempts attempts;

    HeldResults(Jdbi jdbi, Standings standings, Attempts attempts) {
        this.jdbi = jdbi;
        this.standings = standings;
        this.attempts = attempts;
    }

    public List<HeldResult> oldest(int limit) {
        return jdbi.withHandle(sql -> sql.select(SELECT + "ORDER BY r.solved_at, r.attempt_id LIMIT ?", limit)
                .mapTo(HeldResult.class)
                .list());
    }

    public int count() {
        return jdbi.withHandle(sql -> sql.select("SELECT count(*) FROM result WHERE state = 'HELD'")
                .mapTo(int.class)
                .one());
    }

    /** Puts the result on the boards, with the time and date that it had. */
    @Transactional
    public HeldResult approve(long attemptId) {
        return decide(attemptId, "ACCEPTED");
    }

    /** The puzzle stays solved, and earns no rank, points or streak. */
    @Transactional
    public HeldResult reject(long attemptId) {
        return decide(attemptId, "REJECTED");
    }

    private HeldResult decide(long attemptId, String state) {
        return jdbi.withHandle(sql -> {
            // A merge or a second reviewer waits here, and so the owner and the state read next are final.
            attempts.lock(attemptId);
            HeldResult held = sql.select(SELECT + "AND r.attempt_id = ?", attemptId)
                    .mapTo(HeldResult.class)
                    .findOne()
                    .orElseThrow(() -> Problem.notFound("That result is not waiting for review."));
            sql.execute("UPDATE result SET state = ? WHERE attempt_id = ?", state, attemptId);
            standings.rebuild(held.playerId());
            return held;
        });
    }
}
