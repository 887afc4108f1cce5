package io.quasigrid.site.pack;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import io.quasigrid.engine.square.Paratopy;
import io.quasigrid.engine.square.Square;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Finds the ranked plain squares of packs from a square, without reading them all. */
@Singleton
public final class PackPuzzleIndex {
    /** Different puzzles seldom share an invariant, so more than one or two are copies of each other. */
    private static final int MAX_ALIKE = 8;

    /** So few 4×4 puzzles differ by more than a shuffle that the course's would match many that users bring. */
    private static final int MIN_ORDER = 5;

    private static final int ROWS_A_BATCH = 500;

    /** A puzzle of an archived pack is still ranked for whoever began it while the pack was published. */
    private static final String RANKED = """
            FROM pack_puzzle_key x JOIN pack_puzzle m USING (puzzle_id) JOIN pack k ON k.id = m.pack_id
            WHERE (k.status = 'PUBLISHED' OR EXISTS (
                SELECT FROM attempt_summary a
                WHERE a.puzzle_id = x.puzzle_id AND a.ranked_until IS NOT NULL AND a.solved_at IS NULL))
            """;

    private static final String MISSING = """
            FROM pack_puzzle m JOIN pack k ON k.id = m.pack_id JOIN puzzle p ON p.id = m.puzzle_id
            WHERE k.status <> 'DRAFT' AND p.clues IS NULL
                AND NOT EXISTS (SELECT FROM pack_puzzle_key x WHERE x.puzzle_id = m.puzzle_id)
            """;

    private final Jdbi jdbi;

    PackPuzzleIndex(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Whether the square holds all the givens of a ranked puzzle, each in its own place. */
    public boolean hasRankedPuzzleWithin(Square square) {
        return square.order() >= MIN_ORDER
                && square.order() <= Pack.MAX_ORDER
                && jdbi.withHandle(sql -> sql.createQuery("SELECT EXISTS (SELECT " + RANKED
                                + "AND x.givens[1] = ANY(:filled) AND x.givens <@ :filled)")
                        .bind("filled", filledCells(square))
                        .mapTo(boolean.class)
                        .one());
    }

    /** The givens of ranked puzzles that have the {@link Paratopy#invariant} of one of the squares. */
    public List<Square> rankedPuzzlesLike(List<Square> squares) {
        long[] invariants = squares.stream()
                .filter(square -> square.order() >= MIN_ORDER)
                .mapToLong(Paratopy::invariant)
                .toArray();
        if (invariants.length == 0) {
            return List.of();
        }
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT (SELECT givens FROM puzzle WHERE id = x.puzzle_id) " + RANKED
                                + "AND x.invariant = ANY(?) LIMIT " + MAX_ALIKE,
                        invariants)
                .mapTo(Square.class)
                .list());
    }

    /** Adds the puzzles that the index lacks, unless the pack is a draft. The caller holds the pack's lock. */
    public void update(Pack pack) {
        Pack.flush();
        jdbi.useHandle(sql -> {
            List<Missing> missing = sql.select("SELECT p.id, p.givens " + MISSING + "AND k.id = ?", pack.id)
                    .mapTo(Missing.class)
                    .list();
            PreparedBatch batch =
                    sql.prepareBatch("INSERT INTO pack_puzzle_key (puzzle_id, invariant, givens) VALUES (?, ?, ?)");
            for (Missing puzzle : missing) {
                batch.add(puzzle.id(), Paratopy.invariant(puzzle.givens()), filledCells(puzzle.givens()));
                if (batch.size() == ROWS_A_BATCH) {
                    batch.execute();
                }
            }
            batch.execute();
        });
    }

    /** Indexes the packs that a release without this index published. */
    public void updateAll(@Observes StartupEvent event) {
        List<Long> packIds = jdbi.withHandle(sql ->
                sql.select("SELECT DISTINCT k.id " + MISSING).mapTo(Long.class).list());
        for (long packId : packIds) {
            QuarkusTransaction.requiringNew()
                    .run(() -> Pack.lockIfPresent(packId).ifPresent(this::update));
        }
    }

    /** The numbers are stored, and leave room for orders up to 31. */
    private static int[] filledCells(Square square) {
        return IntStream.range(0, square.cellCount())
                .filter(cell -> !square.isBlank(cell))
                .map(cell -> (square.order() * 1024 + cell) * 32 + square.at(cell))
                .toArray();
    }

    record Missing(long id, Square givens) {}
}
