package io.quasigrid.site.solver.own;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.player.GuestMerging;
import io.quasigrid.site.core.player.PersonalData;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Placement;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.quasigrid.site.core.puzzle.PuzzleAccessPolicy;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.quasigrid.site.core.puzzle.StoredClues;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The puzzles that players have entered. Anyone with the id may begin one until it expires, and then finish it. */
@Singleton
final class OwnPuzzles implements PuzzleAccessPolicy, PersonalData {
    static final Duration LIFETIME = Duration.ofDays(90);

    private static final String SELECT = """
            SELECT p.id, p.kind, p.difficulty, p.rules, p.givens, p.clues, o.expires_at
            FROM own_puzzle o JOIN puzzle p ON p.id = o.puzzle_id WHERE o.player_id = ?
            """;

    private final Jdbi jdbi;
    private final Puzzles puzzles;
    private final Clock clock;

    OwnPuzzles(Jdbi jdbi, Puzzles puzzles, Clock clock) {
        this.jdbi = jdbi;
        this.puzzles = puzzles;
        this.clock = clock;
    }

    /** Givens that this player has entered before keep their link, and its lifetime begins again. */
    OwnPuzzleView add(long playerId, MeasuredPuzzle puzzle) {
        Instant now = clock.instant();
        Instant expiresAt = now.plus(LIFETIME);
        return QuarkusTransaction.requiringNew().call(() -> {
            long id = renew(playerId, puzzle.puzzle(), now, expiresAt)
                    .orElseGet(() -> insert(playerId, puzzle, expiresAt));
            return select("AND p.id = ?", playerId, id).get(0);
        });
    }

    /** The player's puzzles whose links still work, latest first. */
    List<OwnPuzzleView> latest(long playerId, int most) {
        return select("AND o.expires_at > ? ORDER BY o.expires_at DESC LIMIT ?", playerId, clock.instant(), most);
    }

    @Override
    public Origin origin() {
        return Origin.OWN;
    }

    @Override
    public Optional<Placement> place(Puzzle puzzle, Optional<PlayerPrincipal> viewer) {
        long viewerId = PlayerPrincipal.idOf(viewer);
        return jdbi.withHandle(sql -> sql.select("""
                        SELECT coalesce(player_id = ?, false) FROM own_puzzle o WHERE puzzle_id = ? AND (expires_at > ?
                            OR EXISTS (SELECT FROM attempt_summary a WHERE a.player_id = ? AND a.puzzle_id = o.puzzle_id))
                        """, viewerId, puzzle.id, clock.instant(), viewerId)
                        .mapTo(boolean.class)
                        .findOne())
                .map(yours -> new Placement(
                        Language.current()
                                .text(yours ? Message.of("own.collection.yours") : Message.of("own.collection.shared")),
                        "/own",
                        null,
                        null,
                        false));
    }

    @Override
    public String section() {
        return "ownPuzzles";
    }

    @Override
    public Object of(long playerId) {
        return select("ORDER BY o.expires_at", playerId);
    }

    void merge(@Observes GuestMerging merging) {
        jdbi.useHandle(sql -> sql.execute(
                "UPDATE own_puzzle SET player_id = ? WHERE player_id = ?", merging.accountId(), merging.guestId()));
    }

    @Produces
    Job clearing() {
        return Job.every(Duration.ofHours(6), "clear-own-puzzles", this::removeExpired);
    }

    /** A puzzle stays for as long as somebody has an attempt at it. */
    void removeExpired() {
        QuarkusTransaction.requiringNew().run(() -> {
            List<Long> expired = jdbi.withHandle(
                    sql -> sql.select("""
                    SELECT p.id FROM puzzle p JOIN own_puzzle o ON o.puzzle_id = p.id
                    WHERE o.expires_at <= ? AND NOT EXISTS (SELECT FROM attempt_summary a WHERE a.puzzle_id = p.id)
                    FOR UPDATE OF p SKIP LOCKED""", clock.instant()).mapTo(Long.class).list());
            puzzles.delete(expired.stream().mapToLong(Long::longValue).toArray());
        });
    }

    /** An expired link is never revived, so this cannot race with {@link #removeExpired}. */
    private Optional<Long> renew(long playerId, CluedPuzzle puzzle, Instant now, Instant expiresAt) {
        return jdbi.withHandle(
                sql -> sql.select("""
                UPDATE own_puzzle o SET expires_at = ? FROM puzzle p
                WHERE p.id = o.puzzle_id AND o.player_id = ? AND o.expires_at > ? AND p.givens = ?
                            AND p.clues IS NOT DISTINCT FROM CAST(? AS text)
                RETURNING p.id""", expiresAt, playerId, now, puzzle.givens(), StoredClues.write(puzzle.clues()))
                        .mapTo(Long.class)
                        .findFirst());
    }

    private long insert(long playerId, MeasuredPuzzle puzzle, Instant expiresAt) {
        long id = puzzles.storeUnderSecretId(puzzle, Origin.OWN);
        jdbi.useHandle(sql -> sql.execute(
                "INSERT INTO own_puzzle (puzzle_id, player_id, expires_at) VALUES (?, ?, ?)", id, playerId, expiresAt));
        return id;
    }

    private List<OwnPuzzleView> select(String rest, Object... arguments) {
        return jdbi.withHandle(sql -> sql.select(SELECT + rest, arguments)
                .mapTo(Row.class)
                .map(Row::view)
                .list());
    }

    record Row(
            long id,
            Kind kind,
            Difficulty difficulty,
            String rules,
            Square givens,
            @Nullable String clues,
            Instant expiresAt) {
        OwnPuzzleView view() {
            return new OwnPuzzleView(
                    id,
                    kind,
                    givens.order(),
                    difficulty,
                    "/play/" + id,
                    expiresAt,
                    rules,
                    givens.toRows(),
                    clues == null
                            ? null
                            : StoredClues.read(rules, givens.order(), clues).toJson());
        }
    }
}
