package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** Independent searches, one a thread, of which the first to finish stops the rest. Worker 0 is the caller's thread. */
final class ParallelSearch {
    private final Budget budget;
    private final BooleanSupplier spent;
    private final AtomicReference<Finish> finish = new AtomicReference<>();
    private final AtomicLong iterations = new AtomicLong();
    private volatile boolean abandoned;

    ParallelSearch(Budget budget, BooleanSupplier spent) {
        this.budget = budget;
        this.spent = spent;
    }

    /** No thread outlives this call. */
    Answer run(Square givens, IntFunction<Search> searchOfWorker) {
        List<CompletableFuture<?>> others = new ArrayList<>();
        try {
            for (int index = 1; index < budget.threads(); index++) {
                int worker = index;
                others.add(CompletableFuture.runAsync(
                        () -> runWorker(searchOfWorker, worker), task -> new Thread(task, "solver-" + worker).start()));
            }
            runWorker(searchOfWorker, 0);
            // Waiting clears this thread's interrupt until it ends, so the other workers would miss it.
            if (Thread.currentThread().isInterrupted()) {
                abandoned = true;
            }
        } finally {
            CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)).join();
        }
        Finish first = finish.get();
        if (first == null) {
            return new Answer.Unknown(iterations.get());
        }
        return first.status() == Search.Status.FOUND
                ? checked(givens, first.search().square(), iterations.get())
                : new Answer.Impossible(Proof.exhausted(), iterations.get());
    }

    /** {@link Square#completes} shares no code with any search. */
    static Answer checked(Square givens, Square completion, long iterations) {
        if (!completion.completes(givens)) {
            throw new IllegalStateException("A search gave a wrong completion of\n" + givens);
        }
        return new Answer.Completed(completion, iterations);
    }

    private void runWorker(IntFunction<Search> searchOfWorker, int worker) {
        try {
            Search search = searchOfWorker.apply(worker);
            while (search.iterations() < budget.iterations() && !isOver()) {
                Search.Status status = search.advance(budget.iterations() - search.iterations());
                if (status != Search.Status.SEARCHING) {
                    finish.compareAndSet(null, new Finish(status, search));
                }
            }
            iterations.addAndGet(search.iterations());
        } catch (RuntimeException | Error failure) {
            abandoned = true;
            throw failure;
        }
    }

    private boolean isOver() {
        return finish.get() != null || spent.getAsBoolean() || abandoned;
    }

    private record Finish(Search.Status status, Search search) {}
}
