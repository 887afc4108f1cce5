package io.quasigrid.platform.time;

import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;
import org.eclipse.microprofile.config.inject.ConfigProperty;

final class ClockProducer {

    /** A clock in the site's time zone. It ticks in whole milliseconds, so that a stored time reads back the same. */
    @Produces
    @Singleton
    @DefaultBean
    Clock clock(@ConfigProperty(name = "quasigrid.zone", defaultValue = "UTC") ZoneId zone) {
        return Clock.tickMillis(zone);
    }
}
