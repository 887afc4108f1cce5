package io.quasigrid.site.pages;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.competing.leaderboard.RankedSolves;
import io.quasigrid.site.competing.leaderboard.RankedSolves.RankedSolve;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.play.MoveLog;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The fragment that the play page shows once its puzzle is solved. */
@Path("/finish/{attemptId}")
@Produces(MediaType.TEXT_HTML)
@Blocking
class FinishPage {
    private static final Limit VIEWS = new Limit(Message.of("finish.tooMany"), 60, Duration.ofMinutes(1));

    /** Only solves before this one count, so that its page says the same when it is opened again. */
    private static final String EARLIER_SOLVES = """
            SELECT count(*) AS solves,
                   min(coalesce(r.millis, nullif(a.active_millis, 0))) FILTER (
                       WHERE (p.rules, p.kind, p.difficulty, p.grid_order)
                           = (mine.rules, mine.kind, mine.difficulty, mine.grid_order)
                         AND NOT a.assisted AND coalesce(r.state, 'ACCEPTED') = 'ACCEPTED') AS best_millis
            FROM attempt_summary a JOIN puzzle p ON p.id = a.puzzle_id LEFT JOIN result r ON r.attempt_id = a.id
            JOIN puzzle mine ON mine.id = ?
            WHERE a.player_id = ? AND a.solved_at < ?""";

    private final Attempts attempts;
    private final MoveLog moves;
    private final RankedSolves rankedSolves;
    private final PlayersDays days;
    private final ExpectedTimes times;
    private final RateLimits limits;
    private final Jdbi jdbi;
    private final Clock clock;

    FinishPage(
            Attempts attempts,
            MoveLog moves,
            RankedSolves rankedSolves,
            PlayersDays days,
            RateLimits limits,
            Jdbi jdbi,
            Clock clock,
            ExpectedTimes times) {
        this.times = times;
        this.attempts = attempts;
        this.moves = moves;
        this.rankedSolves = rankedSolves;
        this.days = days;
        this.limits = limits;
        this.jdbi = jdbi;
        this.clock = clock;
    }

    @GET
    public TemplateInstance show(long attemptId) {
        Attempt attempt = attempts.own(attemptId);
        if (!attempt.solved()) {
            throw Problem.conflict(Message.of("finish.notSolved"));
        }
        limits.per(VIEWS, attempt.playerId());
        return Templates.finish(finishOf(attempt));
    }

    private Finish finishOf(Attempt attempt) {
        Optional<RankedSolve> ranked = rankedSolves.of(attempt);
        PlayersDay today = attempt.origin() == Origin.DAILY ? days.ofViewer() : null;
        EarlierSolves earlier = jdbi.withHandle(
                sql -> sql.select(EARLIER_SOLVES, attempt.puzzleId(), attempt.playerId(), attempt.solvedAt())
                        .mapTo(EarlierSolves.class)
                        .one());
        long millis = PuzzleCard.millisOf(attempt, clock.instant());
        boolean counts =
                !attempt.assisted() && ranked.map(RankedSolve::accepted).orElse(true);

        List<Message> milestones = new ArrayList<>();
        Long best = earlier.bestMillis();
        if (counts && best != null && millis < best) {
            milestones.add(Message.of("finish.milestone.personalBest"));
        }
        if (today != null && ranked.filter(RankedSolve::firstToday).isPresent()) {
            Achievements.ofStreak(today.streak().current()).ifPresent(milestones::add);
        }
        Achievements.ofSolves(earlier.solves() + 1).ifPresent(milestones::add);

        return new Finish(
                attempt.puzzleId(),
                filledCells(attempt),
                Achievements.comparison(
                                millis,
                                counts,
                                rankedSolves.othersMillis(attempt),
                                times.secondsOf(Puzzle.findById(attempt.puzzleId())),
                                best)
                        .orElse(null),
                milestones,
                ranked.orElse(null),
                today);
    }

    private List<Integer> filledCells(Attempt attempt) {
        int order = attempt.board().givens().order();
        Set<Integer> cells = new LinkedHashSet<>();
        moves.of(attempt.id()).stream()
                .flatMap(batch -> batch.moves().stream())
                .filter(move -> move.value() != null)
                .map(move -> (move.row() - 1) * order + move.col() - 1)
                .forEach(cell -> {
                    cells.remove(cell);
                    cells.add(cell);
                });
        return List.copyOf(cells);
    }

    /** @param bestMillis the fastest of those at the same level and without help */
    record EarlierSolves(int solves, @Nullable Long bestMillis) {}
}
