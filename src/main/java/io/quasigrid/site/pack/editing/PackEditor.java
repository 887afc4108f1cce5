package io.quasigrid.site.pack.editing;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.admin.AuditLog;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.PackPuzzleIndex;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.book.PrintOptions;
import io.quasigrid.site.pack.making.ReplacementGenerator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;

/** An editor's changes to a pack that has been made. A puzzle that a player has begun is never changed or removed. */
@ApplicationScoped
class PackEditor {
    /** Test play is an admin's unranked attempt, or any attempt at a draft, which only an admin can have begun. */
    private static final String BEGUN = """
            SELECT DISTINCT m.puzzle_id
            FROM pack_puzzle m JOIN pack k ON k.id = m.pack_id
                JOIN attempt_summary a ON a.puzzle_id = m.puzzle_id JOIN player p ON p.id = a.player_id
            WHERE m.pack_id = ? AND m.position BETWEEN ? AND ?
                AND k.status <> 'DRAFT' AND (a.ranked_until IS NOT NULL OR NOT p.admin)""";

    private final Jdbi jdbi;
    private final PackContents contents;
    private final PackPuzzleIndex index;
    private final ReplacementGenerator replacements;
    private final AuditLog audit;
    private final Clock clock;
    private final Puzzles puzzles;
    private final Attempts attempts;
    private final ExpectedTimes times;

    PackEditor(
            Jdbi jdbi,
            PackContents contents,
            PackPuzzleIndex index,
            ReplacementGenerator replacements,
            AuditLog audit,
            Clock clock,
            Puzzles puzzles,
            Attempts attempts,
            ExpectedTimes times) {
        this.times = times;
        this.jdbi = jdbi;
        this.contents = contents;
        this.index = index;
        this.replacements = replacements;
        this.audit = audit;
        this.clock = clock;
        this.puzzles = puzzles;
        this.attempts = attempts;
    }

    /** The ids of the puzzles at those positions that players have begun. */
    Set<Long> begun(long packId, int first, int last) {
        return jdbi.withHandle(
                sql -> sql.select(BEGUN, packId, first, last).mapTo(Long.class).set());
    }

    @Transactional
    void retitle(long packId, PackText text) {
        Pack pack = Pack.lock(packId);
        audit.add("Edited a pack's title or description", pack.label() + ", now “" + text.title() + "”");
        if (!text.equals(new PackText(pack.title, pack.description))) {
            pack.textKey = null;
        }
        pack.title = text.title();
        pack.description = text.description();
    }

    @Transactional
    void savePrintOptions(long packId, PrintOptions options) {
        Pack.lock(packId).printOptions = options.toJson();
    }

    @Transactional
    void noteExport(long packId, String format) {
        Pack pack = Pack.lock(packId);
        pack.exported = true;
        audit.add("Exported a pack", pack.label() + " as " + format);
    }

    @Transactional
    void publish(long packId) {
        Pack pack = Pack.lock(packId).requireMade();
        if (contents.size(packId) == 0) {
            throw Problem.conflict("A pack with no puzzles cannot be published.");
        }
        if (pack.status != Pack.Status.PUBLISHED) {
            pack.status = Pack.Status.PUBLISHED;
            pack.publishedAt = Objects.requireNonNullElse(pack.publishedAt, clock.instant());
            index.update(pack);
            audit.add("Published a pack", pack.label());
        }
    }

    @Transactional
    void archive(long packId) {
        Pack pack = Pack.lock(packId);
        if (pack.status == Pack.Status.DRAFT) {
            throw Problem.conflict("Only a published pack can be archived. A draft can be deleted.");
        }
        if (pack.status != Pack.Status.ARCHIVED) {
            pack.status = Pack.Status.ARCHIVED;
            audit.add("Archived a pack", pack.label());
        }
    }

    @Transactional
    void delete(long packId) {
        Pack pack = Pack.lock(packId);
        discard(
                packId,
                1,
                Pack.MAX_PUZZLES,
                "Players have begun this pack, so it cannot be deleted. Archive it instead.");
        audit.add("Deleted a pack", pack.label());
        pack.delete();
    }

    /** Returns the position that the puzzle had. */
    @Transactional
    int remove(long packId, long puzzleId) {
        Pack pack = Pack.lock(packId).requireMade();
        PackPuzzle puzzle = contents.get(packId, puzzleId);
        if (pack.status != Pack.Status.DRAFT && contents.size(packId) == 1) {
            throw Problem.conflict("That is the pack's last puzzle. Archive or delete the pack instead.");
        }
        discard(packId, puzzle);
        contents.closeGaps(packId);
        audit.add("Removed a puzzle", "No. " + puzzle.position() + " of " + pack.label());
        return puzzle.position();
    }

    /** Returns the puzzle's position. The new one is made first, so that no lock is held while it is. */
    int replace(long packId, long puzzleId) {
        Pack.get(packId).requireMade();
        MeasuredPuzzle fresh = replacements.forPuzzle(packId, contents.get(packId, puzzleId));
        return QuarkusTransaction.requiringNew().call(() -> {
            Pack pack = Pack.lock(packId);
            PackPuzzle old = contents.get(packId, puzzleId);
            if (contents.holds(packId, fresh)) {
                throw Problem.conflict("The pack changed meanwhile. Please try again.");
            }
            discard(packId, old);
            contents.add(packId, Map.of(old.position(), fresh));
            jdbi.useHandle(sql -> sql.execute(
                    "UPDATE pack_puzzle SET made_at = ? WHERE pack_id = ? AND position = ?",
                    old.madeAt(),
                    packId,
                    old.position()));
            index.update(pack);
            audit.add("Replaced a puzzle", "No. " + old.position() + " of " + pack.label());
            return old.position();
        });
    }

    @Transactional
    void move(long packId, long puzzleId, int to) {
        Pack pack = Pack.lock(packId).requireMade();
        int from = contents.get(packId, puzzleId).position();
        int size = contents.size(packId);
        if (to < 1 || to > size) {
            throw Problem.badRequest("The position must be from 1 to " + size + ".");
        }
        jdbi.useHandle(sql -> sql.execute(
                """
                UPDATE pack_puzzle SET position = CASE WHEN puzzle_id = ? THEN ? ELSE position + ? END
                WHERE pack_id = ? AND position BETWEEN ? AND ?""", puzzleId, to, Integer.signum(from - to), packId, Math.min(from, to), Math.max(from, to)));
        audit.add("Moved a puzzle", "No. " + from + " of " + pack.label() + " to no. " + to);
    }

    @Transactional
    void sort(long packId, SortOrder order) {
        String[] games = Games.all().stream().map(Game::name).toArray(String[]::new);
        double[] factors = Arrays.stream(games)
                .mapToDouble(game -> times.scaleOf(game).factor())
                .toArray();
        Pack pack = Pack.lock(packId).requireMade();
        jdbi.useHandle(sql -> sql.execute("""
                UPDATE pack_puzzle m SET position = sorted.position
                FROM (SELECT p.id, row_number() OVER (ORDER BY %s, o.position) AS position
                      FROM pack_puzzle o JOIN puzzle p ON p.id = o.puzzle_id
                          JOIN unnest(?, ?) AS scale (rules, factor) USING (rules)
                      WHERE o.pack_id = ?) sorted
                WHERE m.puzzle_id = sorted.id""".formatted(order.sql()), games, factors, packId));
        audit.add("Sorted a pack", pack.label() + " by " + order);
    }

    private void discard(long packId, PackPuzzle puzzle) {
        discard(packId, puzzle.position(), puzzle.position(), "A player has begun this puzzle, so it cannot change.");
    }

    /** Deletes the puzzles at those positions, with any test play of them. */
    private void discard(long packId, int first, int last, String ifBegun) {
        jdbi.useHandle(sql -> {
            // Starting an attempt waits for this lock, so none can slip in between the check and the deletion.
            long[] ids = sql.select("""
                    SELECT p.id FROM puzzle p JOIN pack_puzzle m ON m.puzzle_id = p.id
                    WHERE m.pack_id = ? AND m.position BETWEEN ? AND ? FOR UPDATE OF p""", packId, first, last).mapTo(Long.class).list().stream()
                    .mapToLong(Long::longValue)
                    .toArray();
            if (!begun(packId, first, last).isEmpty()) {
                throw Problem.conflict(ifBegun);
            }
            attempts.deleteAllAt(ids);
            puzzles.delete(ids);
        });
    }
}
