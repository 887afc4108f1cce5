package io.quasigrid.site.daily;

import io.quasigrid.platform.database.DatabaseWatch;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A node is ready when today's puzzles can be played. */
@Readiness
@ApplicationScoped
class DailyReadiness implements HealthCheck {
    private final DatabaseWatch database;
    private final Dailies dailies;

    DailyReadiness(DatabaseWatch database, Dailies dailies) {
        this.database = database;
        this.dailies = dailies;
    }

    @Override
    @ActivateRequestContext
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("dailies")
                .status(!database.isAway() && !dailies.today().isEmpty())
                .build();
    }
}
