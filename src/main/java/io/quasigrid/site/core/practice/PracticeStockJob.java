package io.quasigrid.site.core.practice;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Keeps deep and slow puzzles in stock, and clears away those that were dealt and never begun. What people ask for is
 * made at once. A small reserve of everything else is made in a twentieth of the time that passes.
 */
@Singleton
final class PracticeStockJob {
    static final Duration UNPLAYED_LIFETIME = Duration.ofDays(30);
    /** Each run is short, so that other jobs can run in between. */
    private static final Duration RUN_LENGTH = Duration.ofSeconds(1);

    private static final Duration REST = Duration.ofSeconds(2);

    private static final Duration DEMAND_PERIOD = Duration.ofDays(7);
    private static final int RESERVE_REST_PER_WORK = 19;

    private final List<PuzzleSpec> stocked = PracticeMenu.stocked();
    private final PracticePuzzles practicePuzzles;
    private final Clock clock;
    private final boolean enabled;
    private volatile Instant nextReserveAt = Instant.MIN;

    PracticeStockJob(
            PracticePuzzles practicePuzzles,
            Clock clock,
            @ConfigProperty(name = "quasigrid.practice-stock", defaultValue = "true") boolean enabled) {
        this.practicePuzzles = practicePuzzles;
        this.clock = clock;
        this.enabled = enabled;
    }

    @Produces
    Job restocking() {
        return Job.whenIdle(REST, "stock-practice", this::restock);
    }

    @Produces
    Job clearing() {
        return Job.every(Duration.ofHours(6), "clear-practice", this::clearUnplayed);
    }

    void clearUnplayed() {
        practicePuzzles.removeUnplayed(clock.instant().minus(UNPLAYED_LIFETIME));
    }

    /** Makes the puzzle that is needed most, and says of which spec; nothing if none is needed now. */
    Optional<PuzzleSpec> restockOne() {
        Instant start = clock.instant();
        List<StockLevel> levels =
                practicePuzzles.stockLevels(stocked, start.minus(DEMAND_PERIOD), StockLevel.MOST_HELD);
        Comparator<StockLevel> scarcest = Comparator.comparingInt(StockLevel::held)
                .thenComparing(StockLevel::dealtLately, Comparator.reverseOrder());
        Optional<StockLevel> inDemand =
                levels.stream().filter(StockLevel::isShortOfDemand).min(scarcest);
        if (inDemand.isPresent() || start.isBefore(nextReserveAt)) {
            return inDemand.map(this::addOne);
        }
        Optional<PuzzleSpec> added = levels.stream()
                .filter(StockLevel::isShortOfReserve)
                .min(scarcest)
                .map(this::addOne);
        nextReserveAt = restedAt(start, clock.instant());
        return added;
    }

    /** When work on the reserve may go on, after some that lasted from {@code start} to {@code end}. */
    static Instant restedAt(Instant start, Instant end) {
        return end.plus(Duration.between(start, end).multipliedBy(RESERVE_REST_PER_WORK));
    }

    private PuzzleSpec addOne(StockLevel level) {
        practicePuzzles.addToStock(level.spec(), Generator.generate(level.spec(), Puzzles.secretSeed()));
        return level.spec();
    }

    private void restock() {
        long start = System.nanoTime();
        try {
            boolean wanting = enabled;
            while (wanting && System.nanoTime() - start < RUN_LENGTH.toNanos()) {
                wanting = restockOne().isPresent();
            }
        } catch (CancellationException shuttingDown) {
            // The next node to run this job makes the puzzle instead.
        }
    }
}
