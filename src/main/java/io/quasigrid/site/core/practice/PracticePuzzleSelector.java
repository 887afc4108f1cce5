package io.quasigrid.site.core.practice;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.jobs.BackgroundThrottle;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Gives ("deals") a player a practice puzzle that nobody has had: from stock if there is one, and otherwise newly
 * generated. One generated on request is never deep, because the player would have to wait for the search.
 */
@Singleton
final class PracticePuzzleSelector {
    private static final Limit DEALS = new Limit(Message.of("practice.limit"), 200, Duration.ofMinutes(10));

    /** Limits how many slow puzzles are generated at once when the stock is empty, to leave processors for moves. */
    private final ConcurrencyLimiter slowMakers =
            ConcurrencyLimiter.withoutQueue(Runtime.getRuntime().availableProcessors(), Message.of("practice.soldOut"));

    private final ConcurrencyLimiter withClues = new ConcurrencyLimiter(
            Runtime.getRuntime().availableProcessors(), 16, Duration.ofSeconds(3), Message.of("practice.soldOut"));

    private final PracticePuzzles practicePuzzles;
    private final RateLimits limits;
    private final BackgroundThrottle throttle;

    PracticePuzzleSelector(PracticePuzzles practicePuzzles, RateLimits limits, BackgroundThrottle throttle) {
        this.practicePuzzles = practicePuzzles;
        this.limits = limits;
        this.throttle = throttle;
    }

    /** The id of the puzzle. */
    long deal(PracticeRequest request) {
        PracticeMenu.refusal(request).ifPresent(sentence -> {
            throw Problem.badRequest(Message.verbatim(sentence));
        });
        limits.perAddress(DEALS);
        return request.levelWithClues().map(this::make).orElseGet(() -> deal(request.spec()));
    }

    /** A puzzle with clues takes a few tenths of a second at most, so none is kept in stock. */
    private long make(Level level) {
        return practicePuzzles.addDealt(withClues.run(() -> MeasuredPuzzle.generate(level, Puzzles.secretSeed())));
    }

    private long deal(PuzzleSpec spec) {
        if (PracticeMenu.isSlow(spec)) {
            return practicePuzzles.takeFromStock(spec).orElseGet(() -> makeSlow(spec));
        }
        return PracticeMenu.hasDeepForm(spec)
                ? practicePuzzles.takeFromStock(spec).orElseGet(() -> make(spec))
                : make(spec);
    }

    private long makeSlow(PuzzleSpec spec) {
        return slowMakers.run(() -> throttle.run(() -> make(spec)));
    }

    private long make(PuzzleSpec spec) {
        return practicePuzzles.addDealt(spec, Generator.generate(spec, Puzzles.secretSeed()));
    }
}
