package io.quasigrid.site;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;

/** Runs tasks at the same moment. */
public final class Race {
    private Race() {}

    public static <T> List<T> of(int runners, IntFunction<T> task) {
        Phaser start = new Phaser(runners);
        List<CompletableFuture<T>> results = new ArrayList<>();
        for (int index = 0; index < runners; index++) {
            int runner = index;
            results.add(CompletableFuture.supplyAsync(
                    () -> {
                        start.arriveAndAwaitAdvance();
                        return task.apply(runner);
                    },
                    work -> new Thread(work).start()));
        }
        return results.stream().map(CompletableFuture::join).toList();
    }
}
