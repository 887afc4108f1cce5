package io.quasigrid.site.pages;

import io.quasigrid.platform.time.SiteCalendar;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;

/** The site's present day, for templates. */
@Named("today")
@Singleton
public final class Today {
    private final SiteCalendar calendar;

    Today(SiteCalendar calendar) {
        this.calendar = calendar;
    }

    public LocalDate date() {
        return calendar.today();
    }

    public Instant end() {
        return calendar.nextMidnight();
    }
}
