package io.quasigrid.site.core.hint;

import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.play.Attempt;
import jakarta.inject.Singleton;
import org.jdbi.v3.core.Jdbi;

/** The last completion known for each attempt: at first, the solution stored with its puzzle. */
@Singleton
final class Completions {
    private final Jdbi jdbi;

    Completions(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    Square latest(Attempt attempt) {
        return jdbi.withHandle(sql -> sql.select("""
                        SELECT coalesce((SELECT square FROM completion WHERE attempt_id = ?), solution)
                        FROM puzzle WHERE id = ?""", attempt.id(), attempt.puzzleId())
                .mapTo(Square.class)
                .one());
    }

    void replace(Attempt attempt, Square earlier, Square found) {
        if (!found.equals(earlier)) {
            // The lock keeps the attempt from being deleted between the SELECT and the INSERT.
            jdbi.useHandle(sql -> sql.execute("""
                    INSERT INTO completion (attempt_id, square) SELECT id, ? FROM attempt_summary WHERE id = ? FOR KEY SHARE
                    ON CONFLICT (attempt_id) DO UPDATE SET square = excluded.square""", found, attempt.id()));
        }
    }
}
