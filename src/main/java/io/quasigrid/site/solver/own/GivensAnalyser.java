package io.quasigrid.site.solver.own;

import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.solve.ExactSearch;
import io.quasigrid.engine.generate.Grade;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Grader;
import io.quasigrid.engine.generate.HoleRatio;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Blame;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.jobs.BackgroundThrottle;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.solver.ranked.RankedPuzzles;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Counts the solutions of a player's givens and grades them, within limits that leave processors for play. */
@Singleton
final class GivensAnalyser {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    /** For each of two searches: for a solution, and then for a second one or for the givens to blame. */
    private static final Budget SEARCH = Budget.ofTime(Duration.ofSeconds(3));

    private static final long SEED = 1;
    private static final Limit PUZZLES = new Limit(Message.of("own.limit.checks"), 60, Duration.ofMinutes(1));
    private static final Limit LARGE_PUZZLES =
            new Limit(Message.of("own.limit.largeChecks"), 10, Duration.ofMinutes(1));

    private static final Message BUSY = Message.of("own.busy");
    private static final Message RANKED = Message.of("own.ranked");
    private static final Message FULL = Message.of("own.full");
    private static final Message TOO_SLOW = Message.of("own.tooSlow");

    /** Large puzzles have their own queue, so that one of them does not block the small ones. */
    private final ConcurrencyLimiter small = new ConcurrencyLimiter(1, 8, Duration.ofSeconds(3), BUSY);

    private final ConcurrencyLimiter large = new ConcurrencyLimiter(1, 2, Duration.ofSeconds(1), BUSY);
    private final RankedPuzzles ranked;
    private final RateLimits limits;
    private final BackgroundThrottle throttle;

    GivensAnalyser(RankedPuzzles ranked, RateLimits limits, BackgroundThrottle throttle) {
        this.ranked = ranked;
        this.limits = limits;
        this.throttle = throttle;
    }

    /** Refuses a ranked puzzle before any search, since even "no solution" would judge the cells added to it. */
    Analysis analyse(CluedPuzzle puzzle) {
        Square givens = puzzle.givens();
        boolean isLarge = givens.order() > PuzzleSpec.MAX_LOGIC_ORDER;
        limits.perAddress(isLarge ? LARGE_PUZZLES : PUZZLES);
        return (isLarge ? large : small).run(() -> {
            if (ranked.foundIn(puzzle)) {
                throw Problem.badRequest(RANKED);
            }
            return throttle.runWithin(
                    TIME_LIMIT, () -> puzzle.clues().isNone() ? search(givens) : searchWithClues(puzzle));
        });
    }

    /** Every game but the plain one needs exactly one solution, which the techniques reach. */
    private static Analysis searchWithClues(CluedPuzzle puzzle) {
        Uniqueness uniqueness = ExactSearch.decide(puzzle, SEARCH).uniqueness();
        List<Message> reason = List.of(TOO_SLOW);
        try {
            if (uniqueness == Uniqueness.NONE
                    && ExactSearch.complete(puzzle, SEARCH) instanceof Answer.Impossible impossible) {
                reason = impossible.proof().sentences(Integer::toString);
            } else if (uniqueness == Uniqueness.SEVERAL) {
                reason = List.of(Message.of("own.game.several")
                        .with("game", puzzle.game().title()));
            } else if (uniqueness == Uniqueness.UNIQUE && puzzle.givens().holes() == 0) {
                reason = List.of(FULL);
            } else if (uniqueness == Uniqueness.UNIQUE) {
                return MeasuredPuzzle.of(puzzle)
                        .<Analysis>map(measured -> new Analysis.Playable(uniqueness, measured))
                        .orElse(new Analysis.Unplayable(
                                uniqueness, List.of(Message.of("own.game.beyond")), Blame.NONE));
            }
        } catch (CancellationException outOfTime) {
            reason = List.of(TOO_SLOW);
        }
        return new Analysis.Unplayable(uniqueness, reason, Blame.NONE);
    }

    private static Analysis search(Square givens) {
        Uniqueness uniqueness = Uniqueness.UNKNOWN;
        try {
            Answer answer = Completer.complete(givens, SEARCH, SEED);
            if (answer instanceof Answer.Impossible impossible) {
                return new Analysis.Unplayable(
                        Uniqueness.NONE,
                        impossible.proof().sentences(Integer::toString),
                        Blame.of(givens, impossible, SEARCH, SEED));
            }
            if (!(answer instanceof Answer.Completed completed)) {
                return new Analysis.Unplayable(uniqueness, List.of(TOO_SLOW), Blame.NONE);
            }
            uniqueness = Completer.uniqueness(givens, completed.square(), SEARCH, SEED);
            return givens.holes() == 0
                    ? new Analysis.Unplayable(uniqueness, List.of(FULL), Blame.NONE)
                    : new Analysis.Playable(uniqueness, MeasuredPuzzle.of(grade(givens, completed)));
        } catch (CancellationException | UnmakeableException outOfTimeOrWork) {
            return new Analysis.Unplayable(uniqueness, List.of(TOO_SLOW), Blame.NONE);
        }
    }

    private static GradedPuzzle grade(Square givens, Answer.Completed completed) {
        if (givens.order() >= PuzzleSpec.MIN_OPEN_ORDER) {
            return Grader.grade(givens);
        }
        HumanSolver solver = new HumanSolver(givens);
        solver.solve();
        return solver.isSolved() ? Grader.grade(givens) : gradeSmallOpen(givens, completed);
    }

    /** Search effort has no scale at these orders, so the hardest technique on the way to one solution stands in. */
    private static GradedPuzzle gradeSmallOpen(Square givens, Answer.Completed completed) {
        Difficulty difficulty = Kind.OPEN.simplestPath(givens, completed.square()).moves().stream()
                .flatMap(move -> move.steps().stream())
                .map(step -> step.technique().difficulty())
                .max(Comparator.naturalOrder())
                .orElse(Difficulty.EASY);
        Grade grade =
                new Grade(difficulty, 0, Set.of(), HoleRatio.of(givens), completed.iterations(), true, Grader.VERSION);
        return new GradedPuzzle(Kind.OPEN, givens, completed.square(), grade);
    }
}
