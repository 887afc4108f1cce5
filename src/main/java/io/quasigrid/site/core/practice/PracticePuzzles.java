package io.quasigrid.site.core.practice;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Placement;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.quasigrid.site.core.puzzle.PuzzleAccessPolicy;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The stored practice puzzles. One in stock is hidden; one that has been dealt is open to all, unranked. */
@Singleton
final class PracticePuzzles implements PuzzleAccessPolicy {
    private final Jdbi jdbi;
    private final Puzzles puzzles;
    private final Clock clock;

    PracticePuzzles(Jdbi jdbi, Puzzles puzzles, Clock clock) {
        this.jdbi = jdbi;
        this.puzzles = puzzles;
        this.clock = clock;
    }

    @Override
    public Origin origin() {
        return Origin.PRACTICE;
    }

    @Override
    public Optional<Placement> place(Puzzle puzzle, Optional<PlayerPrincipal> viewer) {
        return jdbi.withHandle(sql -> sql.select(
                                "SELECT choice FROM practice WHERE puzzle_id = ? AND dealt_at IS NOT NULL", puzzle.id)
                        .mapTo(String.class)
                        .findOne())
                .map(query -> new Placement(
                        Language.current().text(Message.of("practice.title")),
                        "/practice?" + query,
                        PracticeMenu.dealUrl(query),
                        null,
                        false));
    }

    long addDealt(PuzzleSpec spec, GradedPuzzle puzzle) {
        return add(spec, puzzle, clock.instant());
    }

    long addDealt(MeasuredPuzzle puzzle) {
        return add(
                PracticeRequest.queryFor(puzzle.level()),
                false,
                clock.instant(),
                () -> puzzles.storeAll(List.of(puzzle), Origin.PRACTICE).get(0));
    }

    void addToStock(PuzzleSpec spec, GradedPuzzle puzzle) {
        add(spec, puzzle, null);
    }

    Optional<Long> takeFromStock(PuzzleSpec spec) {
        return jdbi.withHandle(sql -> sql.select("""
                        UPDATE practice SET dealt_at = ? WHERE puzzle_id = (
                            SELECT puzzle_id FROM practice WHERE choice = ? AND dealt_at IS NULL
                            ORDER BY deep DESC LIMIT 1 FOR UPDATE SKIP LOCKED)
                        RETURNING puzzle_id""", clock.instant(), PracticeRequest.queryFor(spec))
                .mapTo(long.class)
                .findOne());
    }

    /** In the order of {@code specs}. Deals are counted only up to {@code mostDeals}, so that this stays cheap. */
    List<StockLevel> stockLevels(List<PuzzleSpec> specs, Instant dealtSince, int mostDeals) {
        return jdbi.withHandle(sql -> sql.createQuery("""
                        SELECT n,
                            (SELECT count(*) FROM practice p
                             WHERE p.choice = w.choice AND p.dealt_at IS NULL AND p.deep = w.deep),
                            (SELECT count(*) FROM (
                                SELECT FROM practice p WHERE p.choice = w.choice AND p.dealt_at >= :since LIMIT :most) d)
                        FROM unnest(:choices, :deep) WITH ORDINALITY AS w (choice, deep, n) ORDER BY n""")
                .bind("since", dealtSince)
                .bind("most", mostDeals)
                .bindArray(
                        "choices",
                        String.class,
                        specs.stream().map(PracticeRequest::queryFor).toList())
                .bindArray(
                        "deep",
                        Boolean.class,
                        specs.stream().map(PuzzleSpec::deep).toList())
                .map((row, context) -> new StockLevel(specs.get(row.getInt(1) - 1), row.getInt(2), row.getInt(3)))
                .list());
    }

    /** A puzzle that someone is beginning at this moment is locked, and so is passed over. */
    void removeUnplayed(Instant dealtBefore) {
        QuarkusTransaction.requiringNew().run(() -> {
            List<Long> unplayed = jdbi.withHandle(
                    sql -> sql.select("""
                    SELECT p.id FROM puzzle p JOIN practice ON practice.puzzle_id = p.id
                    WHERE dealt_at < ? AND NOT EXISTS (SELECT FROM attempt_summary a WHERE a.puzzle_id = p.id)
                    FOR UPDATE OF p SKIP LOCKED""", dealtBefore).mapTo(Long.class).list());
            puzzles.delete(unplayed.stream().mapToLong(Long::longValue).toArray());
        });
    }

    private long add(PuzzleSpec spec, GradedPuzzle puzzle, @Nullable Instant dealtAt) {
        return add(
                PracticeRequest.queryFor(spec),
                spec.deep(),
                dealtAt,
                () -> puzzles.store(puzzle, null, Origin.PRACTICE).id);
    }

    private long add(String choice, boolean deep, @Nullable Instant dealtAt, LongSupplier storing) {
        return QuarkusTransaction.requiringNew().call(() -> {
            long id = storing.getAsLong();
            jdbi.useHandle(sql -> sql.createUpdate(
                            "INSERT INTO practice (puzzle_id, choice, dealt_at, deep) VALUES (?, ?, CAST(? AS timestamptz), ?)")
                    .bind(0, id)
                    .bind(1, choice)
                    .bindByType(2, dealtAt, Instant.class)
                    .bind(3, deep)
                    .execute());
            return id;
        });
    }
}
