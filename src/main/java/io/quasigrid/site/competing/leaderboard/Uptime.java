package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.platform.jobs.Job;
import io.quasigrid.platform.time.SiteCalendar;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import org.jdbi.v3.core.Jdbi;

/** Notes each hour in which the site runs, so that a day lost to an outage ends nobody's streak. */
@Singleton
final class Uptime {
    private final Jdbi jdbi;
    private final Clock clock;
    private final SiteCalendar calendar;

    Uptime(Jdbi jdbi, Clock clock, SiteCalendar calendar) {
        this.jdbi = jdbi;
        this.clock = clock;
        this.calendar = calendar;
    }

    @Produces
    Job job() {
        return Job.shortEvery(Duration.ofMinutes(5), "note-uptime", this::note);
    }

    void note() {
        Instant now = clock.instant();
        LocalDate day = calendar.dayOf(now);
        long hour = Duration.between(calendar.startOf(day), now).toHours();
        jdbi.useHandle(sql -> sql.execute("""
                INSERT INTO uptime AS old (day, hours, last_hour) VALUES (?, 1, ?)
                ON CONFLICT (day) DO UPDATE SET hours = old.hours + 1, last_hour = excluded.last_hour
                WHERE old.last_hour < excluded.last_hour""", day, hour));
    }
}
