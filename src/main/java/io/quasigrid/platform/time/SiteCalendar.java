package io.quasigrid.platform.time;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;

/** Dates in the site's time zone. Because of daylight saving, not every day is 24 hours long. */
@Singleton
public final class SiteCalendar {
    private final Clock clock;

    SiteCalendar(Clock clock) {
        this.clock = clock;
    }

    public LocalDate today() {
        return dayOf(clock.instant());
    }

    public LocalDate dayOf(Instant moment) {
        return LocalDate.ofInstant(moment, clock.getZone());
    }

    public Instant startOf(LocalDate day) {
        return day.atStartOfDay(clock.getZone()).toInstant();
    }

    public Instant nextMidnight() {
        return startOf(today().plusDays(1));
    }
}
