package io.quasigrid.site.pack.making;

import com.github.kagkarlsson.scheduler.task.TaskInstanceId;
import io.quarkus.runtime.StartupEvent;
import io.quasigrid.platform.jobs.Jobs;
import io.quasigrid.site.core.daily.DailyJobs;
import io.quasigrid.site.pack.Pack;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Estimates how long a pack still needs, and says what a queued one waits for. */
@Singleton
public final class PackTimeEstimator {
    private final Jdbi jdbi;
    private final Jobs jobs;
    private final Clock clock;

    PackTimeEstimator(Jdbi jdbi, Jobs jobs, Clock clock) {
        this.jobs = jobs;
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** A phrase that follows "Waiting for". It is empty once the pack has been started. */
    public Optional<String> waitingFor(Pack pack) {
        if (pack.state != Pack.BuildState.QUEUED) {
            return Optional.empty();
        }
        List<String> running =
                jobs.running().stream().map(TaskInstanceId::getTaskName).toList();
        if (running.stream().anyMatch(DailyJobs.URGENT::contains)) {
            return Optional.of("the next dailies, which take a few seconds");
        }
        return Pack.<Pack>find("state = ?1 order by id", Pack.BuildState.RUNNING)
                .firstResultOptional()
                .map(other -> "the pack “" + other.title + "”")
                .or(() -> Optional.of(running.isEmpty() ? "a node that runs jobs" : "the site’s upkeep to pause"));
    }

    /** Empty until some work has been timed. */
    public Optional<Long> secondsLeft(Pack pack) {
        Instant startedAt = pack.startedAt;
        if (startedAt == null || !pack.isBeingMade()) {
            return Optional.empty();
        }
        List<Pace> sections = jdbi.withHandle(
                sql -> sql.select("""
                SELECT sum(c.next_position - c.first_position) AS done,
                       sum(c.last_position + 1 - c.next_position) AS remaining, sum(c.work_millis) AS millis
                FROM pack_chunk c LEFT JOIN pack_section s
                    ON s.pack_id = c.pack_id AND c.first_position BETWEEN s.first_position AND s.last_position
                WHERE c.pack_id = ? AND NOT c.refill GROUP BY s.first_position""", pack.id).mapTo(Pace.class).list());
        return estimate(sections, Duration.between(startedAt, clock.instant()));
    }

    /** Moves a pack's start time forward by the time that the site was down, which would distort the estimate. */
    void discountDowntime(@Observes StartupEvent event) {
        jdbi.useHandle(sql -> sql.createUpdate("""
                        WITH stalled AS (
                            SELECT pack_id, max(worked_at) AS since FROM pack_chunk GROUP BY pack_id
                            HAVING max(worked_at) < :now
                        ), resumed AS (
                            UPDATE pack SET started_at = started_at + (CAST(:now AS timestamptz) - since) FROM stalled
                            WHERE id = (SELECT id FROM pack WHERE id = pack_id FOR NO KEY UPDATE SKIP LOCKED) RETURNING id
                        )
                        UPDATE pack_chunk SET worked_at = :now WHERE pack_id IN (SELECT id FROM resumed)""").bind("now", clock.instant()).execute());
    }

    /**
     * Uses each section's own rate. One not yet begun gets the slowest rate seen, as later sections tend to be harder.
     */
    static Optional<Long> estimate(List<Pace> sections, Duration elapsed) {
        long worked = sections.stream().mapToLong(Pace::millis).sum();
        if (worked == 0) {
            return Optional.empty();
        }
        double slowest =
                sections.stream().mapToDouble(section -> section.each(0)).max().orElse(0);
        double workLeft = sections.stream()
                .mapToDouble(section -> section.remaining() * section.each(slowest))
                .sum();
        // Work done against time passed tells how many threads the pack is getting.
        return Optional.of((long) Math.ceil(workLeft * elapsed.toMillis() / worked / 1000));
    }

    record Pace(long done, long remaining, long millis) {
        double each(double ifUnknown) {
            return done == 0 ? ifUnknown : (double) millis / done;
        }
    }
}
