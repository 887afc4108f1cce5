package io.quasigrid.platform.database;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Writes the rows of many requests with one statement, so that they share its round trip and its commit. The callers must
 * bound how many rows wait.
 */
public final class GroupCommit<R> {
    /** The least time from the start of one group to the next, while rows are arriving together. */
    static final Duration INTERVAL = Duration.ofMillis(5);

    private final ScheduledExecutorService writers;
    private final LongSupplier nanoTime;
    private final Function<List<R>, Set<Integer>> statement;
    private List<Waiting<R>> waiting = new ArrayList<>();
    private long nextStart;

    /** {@code statement} commits a group, and returns the indexes of the rows that it wrote. */
    public GroupCommit(
            ScheduledExecutorService writers, LongSupplier nanoTime, Function<List<R>, Set<Integer>> statement) {
        this.writers = writers;
        this.nanoTime = nanoTime;
        this.statement = statement;
        nextStart = nanoTime.getAsLong();
    }

    /** Never blocks. After the commit, the result says whether the row was written. A failure fails the whole group. */
    public synchronized CompletableFuture<Boolean> write(R row) {
        if (waiting.isEmpty()) {
            var unused = writers.schedule(this::writeGroup, nextStart - nanoTime.getAsLong(), TimeUnit.NANOSECONDS);
        }
        CompletableFuture<Boolean> written = new CompletableFuture<>();
        waiting.add(new Waiting<>(row, written));
        return written;
    }

    private void writeGroup() {
        List<Waiting<R>> group = takeGroup();
        try {
            Set<Integer> written =
                    statement.apply(group.stream().map(Waiting::row).toList());
            for (int index = 0; index < group.size(); index++) {
                group.get(index).written().complete(written.contains(index));
            }
        } catch (RuntimeException | Error failure) {
            group.forEach(member -> member.written().completeExceptionally(failure));
        }
    }

    private synchronized List<Waiting<R>> takeGroup() {
        List<Waiting<R>> group = waiting;
        waiting = new ArrayList<>();
        // As with PostgreSQL's commit_siblings, a quiet site adds no delay.
        nextStart = nanoTime.getAsLong() + (group.size() > 1 ? INTERVAL.toNanos() : 0);
        return group;
    }

    private record Waiting<R>(R row, CompletableFuture<Boolean> written) {}
}
