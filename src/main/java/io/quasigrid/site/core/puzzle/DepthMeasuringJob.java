package io.quasigrid.site.core.puzzle;

import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.solve.GameGrade;
import io.quasigrid.engine.game.solve.GameGrader;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.square.Square;
import io.quasigrid.platform.jobs.Job;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jdbi.v3.core.Jdbi;

/** Measures the depth and the expected time of the puzzles that an earlier version stored. */
@Singleton
final class DepthMeasuringJob {
    private static final int BATCH = 200;

    private final Jdbi jdbi;

    DepthMeasuringJob(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @Produces
    Job job() {
        return Job.whenIdle(Duration.ofSeconds(5), "measure-depth", () -> {
            try {
                measureBatch();
                timeBatch();
            } catch (CancellationException otherWorkIsDue) {
                // Each puzzle is saved as it is measured, so the next run goes on from here.
            }
        });
    }

    /** Newest first. */
    void measureBatch() {
        List<Row> rows =
                jdbi.withHandle(sql -> sql.select("""
                SELECT id, kind, givens, solution FROM puzzle WHERE walls IS NULL AND origin <> 'PRACTICE'
                ORDER BY id DESC LIMIT ?""", BATCH).mapTo(Row.class).list());
        for (Row row : rows) {
            Depth depth = row.kind().measureDepth(row.givens(), row.solution());
            jdbi.useHandle(sql -> sql.execute(
                    "UPDATE puzzle SET walls = ?, guess_odds = ?, careful_odds = ? WHERE id = ?",
                    depth.walls(),
                    depth.guessOdds(),
                    depth.carefulOdds(),
                    row.id()));
        }
    }

    void timeBatch() {
        List<Row> rows =
                jdbi.withHandle(sql -> sql.select("""
                SELECT id, kind, givens, solution FROM puzzle WHERE seconds IS NULL AND kind = 'LOGIC'
                ORDER BY id DESC LIMIT ?""", BATCH).mapTo(Row.class).list());
        for (Row row : rows) {
            // The techniques solve every logic puzzle. If they did not, the 0 would keep it from being tried for ever.
            int seconds = GameGrader.grade(CluedPuzzle.plain(row.givens()))
                    .map(GameGrade::seconds)
                    .orElse(0);
            jdbi.useHandle(sql -> sql.execute("UPDATE puzzle SET seconds = ? WHERE id = ?", seconds, row.id()));
        }
    }

    record Row(long id, Kind kind, Square givens, Square solution) {}
}
