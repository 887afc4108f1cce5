package io.quasigrid.site.practice;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.site.puzzle.Puzzles;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps slow puzzles in stock, and clears away those that were dealt and never begun. */
@Singleton
final class Stockkeeper {
    static final Duration UNPLAYED_LIFETIME = Duration.ofDays(30);
    /** Restocking goes in short spells, so that other jobs and players get their turn. */
    private static final Duration SPELL = Duration.ofSeconds(1);

    private static final Duration REST = Duration.ofSeconds(3);

    private final List<PuzzleSpec> stocked = PracticeMenu.stocked();
    private final PracticeShelf shelf;
    private final Clock clock;
    private final boolean enabled;

    Stockkeeper(
            PracticeShelf shelf,
            Clock clock,
            @ConfigProperty(name = "quasigrid.practice-stock", defaultValue = "true") boolean enabled) {
        this.shelf = shelf;
        this.clock = clock;
        this.enabled = enabled;
    }

    @Produces
    Job restocking() {
        return Job.whenIdle(REST, "stock-practice", this::restockForASpell);
    }

    @Produces
    Job clearing() {
        return Job.every(Duration.ofHours(6), "clear-practice", this::clearUnplayed);
    }

    void clearUnplayed() {
        shelf.removeUnplayed(clock.instant().minus(UNPLAYED_LIFETIME));
    }

    /** Makes one puzzle of the spec that has fewest, and says which; nothing if the stock is full. */
    Optional<PuzzleSpec> restockOne() {
        Map<String, Integer> levels = shelf.stockLevels();
        Optional<PuzzleSpec> scarcest = stocked.stream()
                .filter(spec -> level(levels, spec) < fullLevel(spec))
                .min(Comparator.comparingDouble(spec -> (double) level(levels, spec) / fullLevel(spec)));
        scarcest.ifPresent(spec -> shelf.addToStock(spec, Generator.generate(spec, Puzzles.secretSeed())));
        return scarcest;
    }

    private void restockForASpell() {
        long start = System.nanoTime();
        try {
            boolean wanting = enabled;
            while (wanting && System.nanoTime() - start < SPELL.toNanos()) {
                wanting = restockOne().isPresent();
            }
        } catch (CancellationException shuttingDown) {
            // The next node to run this job makes the puzzle instead.
        }
    }

    private static int level(Map<String, Integer> levels, PuzzleSpec spec) {
        return levels.getOrDefault(PracticeRequest.queryFor(spec), 0);
    }

    /** Small logic puzzles are solved in minutes and cheap to make, so they are kept deeper. */
    private static int fullLevel(PuzzleSpec spec) {
        return spec.kind() == Kind.LOGIC && spec.technique() == null ? 12 : 4;
    }
}
