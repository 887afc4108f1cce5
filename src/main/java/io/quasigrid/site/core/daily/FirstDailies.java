package io.quasigrid.site.core.daily;

import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * A new site's first dailies, drawn on the other processors while Quarkus starts and migrates the database. They are
 * held statically, because no bean can be used that early.
 */
public final class FirstDailies {
    private static final Map<DailySlot, ForkJoinTask<MeasuredPuzzle>> DRAWS = new ConcurrentHashMap<>();

    private FirstDailies() {}

    public static void startDrawing() {
        boolean deep = ConfigProvider.getConfig()
                .getOptionalValue("quasigrid.deep-dailies", Boolean.class)
                .orElse(true);
        for (DailySlot slot : DailySlot.values()) {
            DRAWS.put(
                    slot,
                    ForkJoinPool.commonPool().submit(() -> DailyMaker.drawInHaste(new DailyGenerator(), slot, deep)));
        }
    }

    /** Waits for the slot's puzzle, if one was begun. Each is given out once. */
    static Optional<MeasuredPuzzle> take(DailySlot slot) {
        return Optional.ofNullable(DRAWS.remove(slot)).map(ForkJoinTask::join);
    }
}
