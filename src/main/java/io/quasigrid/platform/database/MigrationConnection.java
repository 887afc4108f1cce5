package io.quasigrid.platform.database;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Gives migrations a connection outside the pool, because one may outlast the pool's timeouts. */
@Singleton
final class MigrationConnection implements FlywayConfigurationCustomizer {
    private final DatabaseAddress address;

    MigrationConnection(DatabaseAddress address) {
        this.address = address;
    }

    @Override
    public void customize(FluentConfiguration flyway) {
        flyway.dataSource(
                address.url(),
                address.user().isEmpty() ? null : address.user(),
                address.password().isEmpty() ? null : address.password());
    }
}
