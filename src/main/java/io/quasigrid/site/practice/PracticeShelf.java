package io.quasigrid.site.practice;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.site.player.Visitor;
import io.quasigrid.site.puzzle.Origin;
import io.quasigrid.site.puzzle.Placement;
import io.quasigrid.site.puzzle.Puzzle;
import io.quasigrid.site.puzzle.PuzzleShelf;
import io.quasigrid.site.puzzle.Puzzles;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The stored practice puzzles. One in stock is nobody's to see; one that has been dealt is open to all, unranked. */
@Singleton
final class PracticeShelf implements PuzzleShelf {
    private final Jdbi jdbi;
    private final Puzzles puzzles;
    private final Clock clock;

    PracticeShelf(Jdbi jdbi, Puzzles puzzles, Clock clock) {
        this.jdbi = jdbi;
        this.puzzles = puzzles;
        this.clock = clock;
    }

    @Override
    public Origin origin() {
        return Origin.PRACTICE;
    }

    @Override
    public Optional<Placement> place(Puzzle puzzle, Optional<Visitor> viewer) {
        return jdbi.withHandle(sql -> sql.select(
                                "SELECT choice FROM practice WHERE puzzle_id = ? AND dealt_at IS NOT NULL", puzzle.id)
                        .mapTo(String.class)
                        .findOne())
                .map(query ->
                        new Placement("Practice", "/practice?" + query, PracticeMenu.dealUrl(query), null, false));
    }

    long addDealt(PuzzleSpec spec, GradedPuzzle puzzle) {
        return add(spec, puzzle, clock.instant());
    }

    void addToStock(PuzzleSpec spec, GradedPuzzle puzzle) {
        add(spec, puzzle, null);
    }

    Optional<Long> takeFromStock(PuzzleSpec spec) {
        return jdbi.withHandle(sql -> sql.select("""
                        UPDATE practice SET dealt_at = ? WHERE puzzle_id = (
                            SELECT puzzle_id FROM practice WHERE choice = ? AND dealt_at IS NULL
                            LIMIT 1 FOR UPDATE SKIP LOCKED)
                        RETURNING puzzle_id""", clock.instant(), PracticeRequest.queryFor(spec))
                .mapTo(long.class)
                .findOne());
    }

    /** By {@link PracticeRequest#queryFor}. */
    Map<String, Integer> stockLevels() {
        return jdbi.withHandle(
                sql -> sql.select("SELECT choice, count(*) FROM practice WHERE dealt_at IS NULL GROUP BY choice")
                        .map((row, context) -> Map.entry(row.getString(1), row.getInt(2)))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** A puzzle that someone is beginning at this moment is locked, and so is passed over. */
    void removeUnplayed(Instant dealtBefore) {
        jdbi.useHandle(sql -> sql.execute("""
                DELETE FROM puzzle WHERE id IN (
                    SELECT p.id FROM puzzle p JOIN practice ON practice.puzzle_id = p.id
                    WHERE dealt_at < ? AND NOT EXISTS (SELECT FROM attempt a WHERE a.puzzle_id = p.id)
                    FOR UPDATE OF p SKIP LOCKED)""", dealtBefore));
    }

    private long add(PuzzleSpec spec, GradedPuzzle puzzle, @Nullable Instant dealtAt) {
        return QuarkusTransaction.requiringNew().call(() -> {
            long id = puzzles.store(puzzle, Origin.PRACTICE).id;
            jdbi.useHandle(sql -> sql.createUpdate(
                            "INSERT INTO practice (puzzle_id, choice, dealt_at) VALUES (?, ?, CAST(? AS timestamptz))")
                    .bind(0, id)
                    .bind(1, PracticeRequest.queryFor(spec))
                    .bindByType(2, dealtAt, Instant.class)
                    .execute());
            return id;
        });
    }
}
