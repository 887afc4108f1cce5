package io.quasigrid.site.core.daily;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.platform.jobs.Jobs;
import io.quasigrid.platform.time.SiteCalendar;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * The jobs that make coming dailies. Today's and tomorrow's go before every pack. Later days are made one at a time
 * while no other job is due, so that nobody waits behind them.
 */
@Singleton
public final class DailyJobs {
    private static final String MAKE = "make-dailies";
    private static final String REPLACE_OUTDATED = "replace-outdated-dailies";
    private static final String MAKE_LATER = "make-later-dailies";

    /** The names of the jobs that go before packs. */
    public static final Set<String> URGENT = Set.of(MAKE, REPLACE_OUTDATED);

    private final DailyMaker maker;
    private final GameDailyMaker games;
    private final SiteCalendar calendar;
    private final Jobs jobs;

    DailyJobs(DailyMaker maker, GameDailyMaker games, SiteCalendar calendar, Jobs jobs) {
        this.maker = maker;
        this.games = games;
        this.calendar = calendar;
        this.jobs = jobs;
    }

    @Produces
    Job hourly() {
        return Job.every(Duration.ofHours(1), MAKE, () -> {
            maker.makeUrgent();
            QuarkusTransaction.requiringNew()
                    .run(() -> jobs.enqueueForIdleTime(
                            MAKE_LATER, maker.lastDayToMake().toString()));
        });
    }

    /** This is a job of its own, because the hourly job might first run only after the midnight that follows an upgrade. */
    @Produces
    Job upgrade() {
        return Job.every(
                Duration.ofMinutes(1),
                REPLACE_OUTDATED,
                () -> maker.replaceOutdatedUpTo(calendar.today().plusDays(1)));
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
