package io.quasigrid.site.core.daily;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.platform.jobs.Jobs;
import io.quasigrid.platform.time.SiteCalendar;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * The jobs that make coming dailies. They are made a day at a time while no other job is due, so that nobody waits
 * behind them. Only today's, and in the last minutes of the day tomorrow's, go before packs.
 */
@Singleton
public final class DailyJobs {
    private static final String MAKE = "make-dailies";
    private static final String REPLACE_OUTDATED = "replace-outdated-dailies";
    private static final String MAKE_LATER = "make-later-dailies";

    /** The names of the jobs that go before packs. */
    public static final Set<String> URGENT = Set.of(MAKE, REPLACE_OUTDATED);

    /** How long before midnight tomorrow's dailies stop waiting for packs. */
    private static final Duration LAST_CALL = Duration.ofMinutes(15);

    private final DailyMaker maker;
    private final GameDailyMaker games;
    private final SiteCalendar calendar;
    private final Clock clock;
    private final Jobs jobs;

    DailyJobs(DailyMaker maker, GameDailyMaker games, SiteCalendar calendar, Clock clock, Jobs jobs) {
        this.clock = clock;
        this.maker = maker;
        this.games = games;
        this.calendar = calendar;
        this.jobs = jobs;
    }

    @Produces
    Job hourly() {
        return Job.every(Duration.ofHours(1), MAKE, () -> {
            maker.ensure(calendar.today());
            QuarkusTransaction.requiringNew()
                    .run(() -> jobs.enqueueForIdleTime(
                            MAKE_LATER, maker.lastDayToMake().toString()));
        });
    }

    /** This is a job of its own, because the hourly job might run only after the midnight that needs it. */
    @Produces
    Job beforeMidnight() {
        return Job.every(Duration.ofMinutes(1), REPLACE_OUTDATED, this::prepareTomorrowIfNear);
    }

    void prepareTomorrowIfNear() {
        if (clock.instant().plus(LAST_CALL).isAfter(calendar.nextMidnight())) {
            maker.makeUrgent();
            LocalDate tomorrow = calendar.today().plusDays(1);
            maker.replaceOutdatedUpTo(tomorrow);
            games.prepare(tomorrow);
        }
    }

    /** The work's id is the last day to make. If it is given up, the hourly job queues it again. */
    @Produces
    Job later() {
        return Job.inTurns(MAKE_LATER, this::takeTurn, lastDay -> {});
    }

    private boolean takeTurn(String lastDay) {
        try {
            LocalDate last = LocalDate.parse(lastDay);
            return games.prepareOneDayUpTo(last) || maker.prepareOneDayUpTo(last);
        } catch (CancellationException otherWorkIsDue) {
            return true;
        }
    }
}
