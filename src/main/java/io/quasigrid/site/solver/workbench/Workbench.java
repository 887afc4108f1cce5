package io.quasigrid.site.solver.workbench;

import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.solve.ExactSearch;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Blame;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.jobs.BackgroundThrottle;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.BodyLimit;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.ClueView;
import io.quasigrid.site.solver.ranked.RankedPuzzles;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Solves visitors' squares, with limits on time and concurrency that leave processors for play. */
@Singleton
public final class Workbench {
    public static final int MAX_BYTES = 2 << 20;
    static final Duration TIME_LIMIT = Duration.ofSeconds(5);

    /** Squares up to this order have their own queue, so that one large, hard square does not block them. */
    private static final int LARGEST_SMALL_ORDER = 16;

    private static final Duration SMALL_TIME_LIMIT = Duration.ofSeconds(1);
    private static final Duration BLAME_TIME_LIMIT = Duration.ofSeconds(2);
    private static final Limit SQUARES = new Limit(Message.of("solver.limit.squares"), 120, Duration.ofMinutes(1));
    private static final Limit LARGE_SQUARES = new Limit(Message.of("solver.limit.large"), 10, Duration.ofMinutes(1));
    private static final long SEED = 1;
    private static final Message BUSY = Message.of("solver.busy");

    private final ConcurrencyLimiter brief = new ConcurrencyLimiter(1, 8, Duration.ofSeconds(1), BUSY);
    private final ConcurrencyLimiter lengthy = new ConcurrencyLimiter(
            Math.max(1, Runtime.getRuntime().availableProcessors() / 4), 2, Duration.ofMillis(500), BUSY);
    private final RankedPuzzles ranked;
    private final RateLimits limits;
    private final BackgroundThrottle throttle;

    Workbench(RankedPuzzles ranked, RateLimits limits, BackgroundThrottle throttle) {
        this.ranked = ranked;
        this.limits = limits;
        this.throttle = throttle;
    }

    @Produces
    @Singleton
    static BodyLimit bodyLimit() {
        return new BodyLimit(SolveApi.PATH, MAX_BYTES);
    }

    Reading read(byte[] body, ReadingChoices choices) {
        List<SquareFile> squares = squaresIn(body, choices);
        SquareFile chosen = squares.get(choices.number() - 1);
        return new Reading(
                choices.number(),
                squares.size(),
                chosen.square().toRows(),
                chosen.symbols(),
                Language.current().text(chosen.reading()),
                ClueView.of(chosen.clues()));
    }

    SolveResult solve(byte[] body, ReadingChoices choices) {
        List<SquareFile> squares = squaresIn(body, choices);
        int number = choices.number();
        SolveResult.Place place = new SolveResult.Place(number, squares.size());
        try {
            return solve(squares.get(number - 1), place);
        } catch (Problem refusal) {
            // The caller can then go on to the file's other squares.
            throw refusal.with(place);
        }
    }

    /** All the file's squares, of which the chosen one is known to exist. */
    private List<SquareFile> squaresIn(byte[] body, ReadingChoices choices) {
        limits.perAddress(SQUARES);
        List<SquareFile> squares = brief.run(() -> read(body, choices.zero(), choices.layout()));
        if (choices.number() > squares.size()) {
            throw Problem.badRequest(Message.of("solver.noSuchSquare")
                    .with("number", Integer.toString(choices.number()))
                    .with("squares", Integer.toString(squares.size())));
        }
        return squares;
    }

    private SolveResult solve(SquareFile input, SolveResult.Place place) {
        if (brief.run(() -> ranked.foundIn(input.puzzle()))) {
            throw Problem.forbidden(Message.of("solver.ranked"));
        }
        if (!input.clues().isNone()) {
            return brief.run(() -> searchWithClues(input, place));
        }
        if (input.square().order() <= LARGEST_SMALL_ORDER) {
            return brief.run(() -> search(input, place, SMALL_TIME_LIMIT));
        }
        limits.perAddress(LARGE_SQUARES);
        return lengthy.run(() -> throttle.run(() -> search(input, place, TIME_LIMIT)));
    }

    private static List<SquareFile> read(byte[] body, Zero zero, Layout layout) {
        try {
            return SquareReader.readPuzzles(body, zero, layout, Games.LATIN);
        } catch (FormatException mistake) {
            Problem refusal =
                    Problem.badRequest(Message.verbatim(Language.current().paragraph(mistake.sentences())));
            if (mistake.isZeroInDoubt()) {
                throw refusal.with(Map.of("zero", List.of(Zero.BLANK, Zero.SYMBOL)));
            }
            throw mistake.layouts().isEmpty() ? refusal : refusal.with(Map.of("layout", mistake.layouts()));
        }
    }

    private static SolveResult search(SquareFile input, SolveResult.Place place, Duration limit) {
        Square givens = input.square();
        List<SolveResult.Sample> samples = new ArrayList<>();
        long started = System.nanoTime();
        Answer answer = Completer.complete(
                givens,
                Budget.ofTime(limit),
                SEED,
                (iterations, conflicts) ->
                        samples.add(new SolveResult.Sample(millisSince(started), iterations, conflicts)));
        double millis = millisSince(started);
        Duration rest = limit.minusNanos(System.nanoTime() - started);
        Uniqueness uniqueness = answer instanceof Answer.Impossible ? Uniqueness.NONE : Uniqueness.UNKNOWN;
        if (answer instanceof Answer.Completed completed) {
            uniqueness = Completer.uniqueness(givens, completed.square(), Budget.ofTime(rest), SEED);
        }
        Blame blame = Blame.NONE;
        if (answer instanceof Answer.Impossible impossible) {
            Budget forBlame = Budget.ofTime(rest.compareTo(BLAME_TIME_LIMIT) < 0 ? rest : BLAME_TIME_LIMIT);
            blame = Blame.of(givens, impossible, forBlame, SEED);
        }
        return SolveResult.of(input, place, answer, uniqueness, blame, millis, samples);
    }

    private static SolveResult searchWithClues(SquareFile input, SolveResult.Place place) {
        Budget budget = Budget.ofTime(SMALL_TIME_LIMIT.dividedBy(2));
        long started = System.nanoTime();
        Answer answer = ExactSearch.complete(input.puzzle(), budget);
        double millis = millisSince(started);
        return SolveResult.of(
                input,
                place,
                answer,
                ExactSearch.decide(input.puzzle(), budget).uniqueness(),
                Blame.NONE,
                millis,
                List.of());
    }

    private static double millisSince(long started) {
        return Math.rint((System.nanoTime() - started) / 1e3) / 1e3;
    }
}
