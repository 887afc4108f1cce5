package io.quasigrid.platform.database;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The pool's address, for connections outside the pool. */
final class DatabaseAddressProducer {

    @Produces
    @Singleton
    DatabaseAddress address(
            @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
            @ConfigProperty(name = "quarkus.datasource.username") Optional<String> user,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
        return new DatabaseAddress(url, user.orElse(""), password.orElse(""));
    }
}
