package io.quasigrid.site.pack.making;

import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Grader;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** Verifies and grades imported squares, and keeps the reason for each that it rejects. */
@Singleton
public final class Checking {
    private final Jdbi jdbi;
    private final PackContents contents;

    Checking(Jdbi jdbi, PackContents contents) {
        this.jdbi = jdbi;
        this.contents = contents;
    }

    /** Everything offered that is not in the pack. */
    public List<Rejection> leftOut(long packId) {
        return offers(packId, 1, Pack.MAX_PUZZLES).stream()
                .map(offer -> new Rejection(
                        offer.source(),
                        Objects.requireNonNullElse(offer.rejection(), "The import ended before it was checked.")))
                .toList();
    }

    void receive(long packId, List<Offer> offers) {
        Map<Square, String> firstSeen = new HashMap<>();
        jdbi.useHandle(sql -> {
            PreparedBatch batch = sql.prepareBatch(
                    "INSERT INTO pack_import (pack_id, position, source, givens, open, solution, rejection) VALUES (?, ?, ?, ?, ?, ?, ?)");
            for (int index = 0; index < offers.size(); index++) {
                Offer offer = screen(offers.get(index), firstSeen);
                Square givens = offer.givens();
                Square solution = offer.solution();
                batch.bind(0, packId)
                        .bind(1, index + 1)
                        .bind(2, printable(offer.source()))
                        .bind(3, givens == null ? null : givens.toBytes())
                        .bind(4, offer.open())
                        .bind(5, solution == null ? null : solution.toBytes())
                        .bind(6, offer.rejection() == null ? null : printable(offer.rejection()))
                        .add();
            }
            batch.execute();
        });
    }

    void fill(Slice slice) {
        Chunk chunk = slice.chunk();
        for (Offer offer : offers(chunk.packId(), chunk.nextPosition(), chunk.lastPosition())) {
            if (!slice.goesOn()) {
                return;
            }
            Square givens = offer.givens();
            if (givens == null) {
                slice.skip();
                continue;
            }
            try {
                slice.add(offer.open() ? gradeOpen(givens, offer.solution()) : Grader.grade(givens));
            } catch (UnmakeableException e) {
                slice.reject(String.valueOf(e.getMessage()));
            }
        }
    }

    /** Stores the slice's verdicts, and returns how many offers it dealt with. */
    int store(Slice slice) {
        long packId = slice.chunk().packId();
        contents.add(packId, slice.puzzles());
        int[] accepted =
                slice.puzzles().keySet().stream().mapToInt(Integer::intValue).toArray();
        jdbi.useHandle(sql -> {
            sql.execute("DELETE FROM pack_import WHERE pack_id = ? AND position = ANY(?)", packId, accepted);
            slice.rejections()
                    .forEach((position, reason) -> sql.execute(
                            "UPDATE pack_import SET rejection = ?, givens = NULL WHERE pack_id = ? AND position = ?",
                            reason,
                            packId,
                            position));
        });
        return slice.next() - slice.chunk().nextPosition();
    }

    private List<Offer> offers(long packId, int first, int last) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT * FROM pack_import WHERE pack_id = ? AND position BETWEEN ? AND ? ORDER BY position",
                        packId,
                        first,
                        last)
                .map((row, context) -> {
                    byte[] givens = row.getBytes("givens");
                    byte[] solution = row.getBytes("solution");
                    return new Offer(
                            row.getString("source"),
                            givens == null ? null : Square.fromBytes(givens),
                            row.getBoolean("open"),
                            solution == null ? null : Square.fromBytes(solution),
                            row.getString("rejection"));
                })
                .list());
    }

    /** Of its many solutions it keeps the file's, so that an export comes back unchanged. */
    private static GradedPuzzle gradeOpen(Square givens, @Nullable Square solution) {
        GradedPuzzle graded = Grader.gradeAsOpen(givens);
        return solution != null && solution.completes(givens)
                ? new GradedPuzzle(Kind.OPEN, givens, solution, graded.grade())
                : graded;
    }

    /** The checks that take no search. */
    private static Offer screen(Offer offer, Map<Square, String> firstSeen) {
        Square givens = offer.givens();
        if (givens == null) {
            return offer;
        }
        String twin = firstSeen.putIfAbsent(givens, offer.source());
        return twin == null ? offer : Offer.rejected(offer.source(), "It is the same puzzle as " + twin + ".");
    }

    /** Names and reasons quote the user's file, which may hold what the database cannot. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}]", "\uFFFD");
    }
}
