package io.quasigrid.site.core.daily;

import io.quasigrid.platform.database.DatabaseWatch;
import io.quasigrid.platform.database.DiskWatch;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A node is ready when today's puzzles can be played. */
@Readiness
@ApplicationScoped
class DailyReadiness implements HealthCheck {
    private static final String NAME = "dailies";

    private final DatabaseWatch database;
    private final DiskWatch disk;
    private final Dailies dailies;

    DailyReadiness(DatabaseWatch database, DiskWatch disk, Dailies dailies) {
        this.disk = disk;
        this.database = database;
        this.dailies = dailies;
    }

    @Override
    @ActivateRequestContext
    public HealthCheckResponse call() {
        if (disk.isFull()) {
            return down("The database's disk is full.");
        }
        if (database.isAway()) {
            return down("The database does not answer.");
        }
        return dailies.today().isEmpty() ? down("Today has no puzzles yet.") : HealthCheckResponse.up(NAME);
    }

    private static HealthCheckResponse down(String reason) {
        return HealthCheckResponse.named(NAME).down().withData("reason", reason).build();
    }
}
