package io.quasigrid.site.competing.rating;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.site.competing.leaderboard.FairPlay;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.AttemptSolved;
import io.quasigrid.site.core.play.AttemptStarted;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.play.SecondTry;
import io.quasigrid.site.core.player.GuestMerging;
import io.quasigrid.site.core.puzzle.Origin;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Rates attempts as games between players and puzzles. It works in the background, because everyone who finishes a
 * daily would otherwise queue for that puzzle's rating.
 */
@Singleton
final class RatingJob {
    private static final int GAMES_A_RUN = 1000;

    /**
     * A run is cut short after this long. On a busy node it pauses often, and would otherwise hold up the job that
     * updates the leaderboards' rank index, which shares its thread.
     */
    private static final Duration LONGEST_RUN = Duration.ofSeconds(5);

    /** An attempt that is still unsolved this long after its start counts as given up. */
    private static final Duration TIME_TO_SOLVE = Duration.ofDays(3);

    private static final String DUE = """
            SELECT g.attempt_id, r.state FROM game g LEFT JOIN result r USING (attempt_id)
            WHERE g.score IS NULL AND g.due_at <= ? AND r.state IS DISTINCT FROM 'HELD'
            """;

    private final Jdbi jdbi;
    private final Ratings ratings;
    private final Attempts attempts;
    private final FairPlay fairPlay;
    private final Clock clock;

    RatingJob(Jdbi jdbi, Ratings ratings, Attempts attempts, FairPlay fairPlay, Clock clock) {
        this.jdbi = jdbi;
        this.ratings = ratings;
        this.attempts = attempts;
        this.fairPlay = fairPlay;
        this.clock = clock;
    }

    void openGame(@Observes AttemptStarted start) {
        RatedGame game = new RatedGame();
        game.attemptId = start.attemptId();
        game.dueAt = start.at().plus(TIME_TO_SOLVE);
        game.persistAndFlush();
    }

    /**
     * This uses plain SQL, which is cheaper than loading the entity, because the player's finishing move waits for it.
     */
    void makeDue(@Observes AttemptSolved solve) {
        jdbi.useHandle(sql -> sql.execute(
                "UPDATE game SET due_at = ? WHERE attempt_id = ? AND score IS NULL",
                solve.at(),
                solve.attempt().id()));
    }

    /** Deletes the game of an attempt that has turned out to be a second try, because only first tries are rated. */
    void drop(@Observes SecondTry second) {
        RatedGame.deleteById(second.attemptId());
        // The merge goes on to read the games with SQL.
        RatedGame.flush();
    }

    /**
     * Works out the account's rating again from its own games and the guest's, in the order in which they were played.
     */
    void merge(@Observes GuestMerging merging) {
        List<Rated> games = jdbi.withHandle(
                sql -> sql.select("""
                        SELECT g.* FROM attempt_summary a JOIN game g ON g.attempt_id = a.id
                        WHERE a.player_id = ? AND g.score IS NOT NULL ORDER BY g.due_at, a.id""", merging.accountId()).mapTo(Rated.class).list());
        PlayerRating player = PlayerRating.UNRATED;
        for (Rated game : games) {
            player = player.after(
                    new Glicko.Game(game.puzzleRating(), game.puzzleDeviation(), game.score()), game.dueAt());
        }
        ratings.storePlayer(merging.accountId(), player);
    }

    @Produces
    Job job() {
        return Job.shortEvery(Duration.ofSeconds(5), "rate-games", Job.limitedTo(LONGEST_RUN, this::rateDueGames));
    }

    private void rateDueGames(BooleanSupplier timeRemains) {
        List<Due> due = jdbi.withHandle(
                sql -> sql.select(DUE + "ORDER BY g.due_at, g.attempt_id LIMIT ?", clock.instant(), GAMES_A_RUN)
                        .mapTo(Due.class)
                        .list());
        for (Due game : due) {
            if (!timeRemains.getAsBoolean()) {
                return;
            }
            Checkpoints.reach();
            rateIfDue(game.attemptId());
        }
    }

    void rateIfDue(long attemptId) {
        QuarkusTransaction.requiringNew()
                .run(() -> jdbi.useHandle(sql -> {
                    // A game whose rating is lost in a crash is still due, so the commit need not wait for the disk.
                    sql.execute("SET LOCAL synchronous_commit = off");
                    sql.execute("SELECT pg_advisory_xact_lock(hashtext('rating'), 0)");
                    // The lock makes a finishing move, a review, a merge or the player's deletion wait until the rating
                    // is stored.
                    attempts.lock(attemptId);
                    sql.select(DUE + "AND g.attempt_id = ?", clock.instant(), attemptId)
                            .mapTo(Due.class)
                            .findOne()
                            .ifPresent(due -> rate(due, attempts.find(attemptId).orElseThrow()));
                }));
    }

    private void rate(Due due, Attempt attempt) {
        RatedGame game = RatedGame.findById(attempt.id());
        boolean untouched = attempt.version() == 0;
        boolean unfair =
                due.state() == null ? fairPlay.isTooFast(attempt) : due.state().equals("REJECTED");
        // Whoever enters a puzzle may know its solution. A race forbids help, and its losers move on before they
        // finish.
        boolean unrated = attempt.origin() == Origin.OWN || attempt.origin() == Origin.RACE;
        if (untouched || unfair || unrated) {
            game.delete();
            return;
        }
        double score = scoreOf(attempt);
        PlayerRating player = ratings.ofPlayer(attempt.playerId());
        Glicko solver = player.at(game.dueAt);
        Glicko puzzle = ratings.ofPuzzle(attempt.puzzleId())
                .orElseGet(new PuzzleTier(
                        attempt.difficulty(), attempt.board().givens().order())::prior);
        ratings.storePlayer(
                attempt.playerId(),
                player.after(new Glicko.Game(puzzle.rating(), puzzle.deviation(), score), game.dueAt));
        ratings.storePuzzle(
                attempt.puzzleId(),
                puzzle.after(List.of(new Glicko.Game(solver.rating(), solver.deviation(), 1 - score))));
        game.score = score;
        game.puzzleRating = puzzle.rating();
        game.puzzleDeviation = puzzle.deviation();
    }

    /** Scores a solve without help as a win, one with a single hint or check as a draw, and anything else as a loss. */
    private static double scoreOf(Attempt attempt) {
        return attempt.solved() ? Math.max(0, 1 - 0.5 * (attempt.hints() + attempt.checks())) : 0;
    }

    /** {@code state} is that of the result, if the solve was ranked. */
    record Due(long attemptId, @Nullable String state) {}

    record Rated(Instant dueAt, double score, double puzzleRating, double puzzleDeviation) {}
}
