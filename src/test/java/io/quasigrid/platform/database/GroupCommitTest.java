package io.quasigrid.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupCommitTest {
    private final List<Runnable> scheduled = new ArrayList<>();
    private final List<Duration> delays = new ArrayList<>();
    private final List<List<String>> groups = new ArrayList<>();
    private long nanos = -1_000_000_000_000L;
    private Runnable duringTheStatement = () -> {};

    private final GroupCommit<String> commit = new GroupCommit<>(new ManualScheduler(), () -> nanos, this::statement);

    @Test
    void eachRowOfAGroupGetsItsOwnResultAfterTheCommit() {
        var first = commit.write("good");
        var second = commit.write("stale");
        var third = commit.write("good");
        duringTheStatement = () -> assertThat(first).isNotDone();

        runNextGroup();

        assertThat(groups).containsExactly(List.of("good", "stale", "good"));
        assertThat(List.of(first.join(), second.join(), third.join())).containsExactly(true, false, true);
        assertThat(scheduled).isEmpty();
    }

    @Test
    void aFailureFailsItsGroupAndNotARowThatCameMeanwhile() {
        var failed = List.of(commit.write("good"), commit.write("good"));
        duringTheStatement = () -> {
            var unused = commit.write("late");
            throw new IllegalStateException("The connection broke.");
        };
        runNextGroup();
        duringTheStatement = () -> {};
        var next = commit.write("good");
        runNextGroup();

        assertThat(failed).allSatisfy(row -> assertThat(row).isCompletedExceptionally());
        assertThat(groups).last().isEqualTo(List.of("late", "good"));
        assertThat(next).isCompletedWithValue(true);
    }

    @Test
    void aRowWaitsForOthersOnlyJustAfterAGroupOfSeveral() {
        writeAGroupOf(1);
        writeAGroupOf(2);
        nanos += Duration.ofMillis(1).toNanos();
        writeAGroupOf(2);
        nanos += 2 * GroupCommit.INTERVAL.toNanos();
        writeAGroupOf(1);

        assertThat(delays)
                .containsExactly(Duration.ZERO, Duration.ZERO, GroupCommit.INTERVAL.minusMillis(1), Duration.ZERO);
    }

    private void writeAGroupOf(int rows) {
        for (int row = 0; row < rows; row++) {
            var unused = commit.write("good");
        }
        runNextGroup();
    }

    private void runNextGroup() {
        scheduled.remove(0).run();
    }

    private Set<Integer> statement(List<String> rows) {
        groups.add(rows);
        duringTheStatement.run();
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).equals("good"))
                .boxed()
                .collect(Collectors.toSet());
    }

    private final class ManualScheduler extends ScheduledThreadPoolExecutor {
        ManualScheduler() {
            super(0);
        }

        @Override
        public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
            scheduled.add(task);
            delays.add(Duration.ofNanos(Math.max(0, unit.toNanos(delay))));
            return null;
        }
    }
}
