package io.quasigrid.site;

import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * The site's clock in tests. It stands still until a test moves it. Tests share one database, so each begins on days of
 * its own with {@link #freshDay}, or sets a date before 2100 that no other test uses.
 */
@Mock
@Singleton
public class TestClock extends Clock {
    private volatile Instant now = Instant.parse("2025-01-01T12:00:00Z");
    private volatile ZoneId zone = ZoneOffset.UTC;
    private LocalDate lastFresh = LocalDate.of(2100, 1, 1);

    /** Moves to noon, UTC, of a day that no test has used, with 100 more such days after it. */
    public synchronized LocalDate freshDay() {
        lastFresh = lastFresh.plusDays(120);
        set(lastFresh.atTime(12, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC);
        return lastFresh;
    }

    public void set(Instant moment, ZoneId siteZone) {
        now = moment;
        zone = siteZone;
    }

    public synchronized void advance(Duration time) {
        now = now.plus(time);
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
        return Clock.fixed(now, other);
    }
}
