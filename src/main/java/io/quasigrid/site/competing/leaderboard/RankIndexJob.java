package io.quasigrid.site.competing.leaderboard;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.platform.jobs.Job;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jdbi.v3.core.Jdbi;

/**
 * Rebuilds the rank index, which docs/internals/rank-index.md explains: it writes a board's milestones anew and clears
 * its log of changes. Ranks are exact without this job, which only keeps them quick to compute.
 */
@Singleton
final class RankIndexJob {
    private static final int SPACING = 128;
    private static final int BUSY_CHANGES = 256;

    /** One statement, so that the changes it clears are exactly those that its milestones include. */
    private static final String REBUILD = """
            WITH cleared AS (DELETE FROM standing_change WHERE board = :board),
            fresh AS (
                SELECT * FROM (
                    SELECT row_number() OVER (ORDER BY sort_key) - 1 AS ahead, sort_key
                    FROM standing WHERE board = :board AND listed) line
                WHERE ahead > 0 AND ahead % :spacing = 0),
            trimmed AS (
                DELETE FROM standing_milestone
                WHERE board = :board AND ahead NOT IN (SELECT ahead FROM fresh))
            INSERT INTO standing_milestone (board, ahead, sort_key) SELECT :board, ahead, sort_key FROM fresh
            ON CONFLICT (board, ahead) DO UPDATE SET sort_key = excluded.sort_key""";

    private final Jdbi jdbi;

    RankIndexJob(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @Produces
    Job busyBoards() {
        return Job.shortEvery(Duration.ofSeconds(10), "survey-busy-boards", () -> rebuildBoardsWith(BUSY_CHANGES));
    }

    @Produces
    Job quietBoards() {
        return Job.every(Duration.ofHours(1), "survey-quiet-boards", () -> rebuildBoardsWith(1));
    }

    void rebuild(String board, int spacing) {
        QuarkusTransaction.requiringNew()
                .run(() -> jdbi.useHandle(sql -> {
                    sql.execute("SELECT pg_advisory_xact_lock(hashtext('survey'), hashtext(?))", board);
                    sql.createUpdate(REBUILD)
                            .bind("board", board)
                            .bind("spacing", spacing)
                            .execute();
                }));
    }

    private void rebuildBoardsWith(int changes) {
        jdbi.withHandle(sql -> sql.select(
                                "SELECT board FROM standing_change GROUP BY board HAVING count(*) >= ?", changes)
                        .mapTo(String.class)
                        .list())
                .forEach(board -> rebuild(board, SPACING));
    }
}
