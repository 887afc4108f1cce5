package io.quasigrid.cli;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs numbered jobs on several threads and hands over their results in order, holding only a few at a time. */
final class OrderedJobs {
    private static final int MAX_THREADS = 64;
    private static final int AHEAD_PER_THREAD = 16;

    private final int threads;
    private final CommandLine command;

    OrderedJobs(int threads, CommandLine command) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new ParameterException(
                    command, "--threads must be from 1 to " + MAX_THREADS + ", not " + threads + ".");
        }
        this.threads = threads;
        this.command = command;
    }

    static int usualThreads() {
        return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    }

    /** Stops early once {@code receiver} answers false. A long run shows its progress on a terminal. */
    <T> void run(int count, IntFunction<T> job, Predicate<T> receiver) throws InterruptedException {
        AtomicInteger done = new AtomicInteger();
        try (ProgressLine progress = ProgressLine.start(command, () -> done + " of " + count + " done")) {
            runInOrder(count, job, result -> {
                done.incrementAndGet();
                return progress.erasedFor(() -> receiver.test(result));
            });
        }
    }

    private <T> void runInOrder(int count, IntFunction<T> job, Predicate<T> receiver) throws InterruptedException {
        if (threads == 1) {
            for (int index = 0; index < count; index++) {
                if (!receiver.test(job.apply(index))) {
                    return;
                }
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Queue<Future<T>> running = new ArrayDeque<>();
            int started = 0;
            do {
                while (started < count && running.size() < threads * AHEAD_PER_THREAD) {
                    int index = started++;
                    running.add(pool.submit(() -> job.apply(index)));
                }
            } while (!running.isEmpty() && receiver.test(running.remove().get()));
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getMessage(), e);
        } finally {
            pool.shutdownNow();
        }
    }
}
