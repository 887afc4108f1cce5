package io.quasigrid.cli;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.quasigrid.platform.database.Database;
import io.quasigrid.platform.database.Outages;
import io.quasigrid.platform.database.SetupException;
import io.smallrye.config.ConfigValidationException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;

/** Tells what the host can put right from a crash, among the failures of Quarkus's start. */
final class StartFailures {
    private static final String INSUFFICIENT_PRIVILEGE = "42501";

    private StartFailures() {}

    /** A {@link SetupException} if the host can put it right. {@code variables} are the environment's names. */
    static RuntimeException explain(Throwable failure, Set<String> variables) {
        List<Throwable> causes =
                Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
        return diskFull(failure)
                .or(() -> notOwner(causes))
                .or(() -> migration(causes))
                .or(() -> configuration(causes, variables))
                .<RuntimeException>map(line -> new SetupException(line, failure))
                .orElseGet(() -> new IllegalStateException("The site could not start.", failure));
    }

    private static Optional<String> diskFull(Throwable failure) {
        return Outages.isDiskFull(failure)
                ? Optional.of("The site cannot start, because the database's disk is full.")
                : Optional.empty();
    }

    private static Optional<String> notOwner(List<Throwable> causes) {
        return causes.stream()
                .filter(cause -> cause instanceof SQLException sql && INSUFFICIENT_PRIVILEGE.equals(sql.getSQLState()))
                .findFirst()
                .map(cause -> "The user in " + Database.USER_VARIABLE + " must own the database and its tables. "
                        + cause.getMessage());
    }

    private static Optional<String> migration(List<Throwable> causes) {
        return causes.stream()
                .filter(FlywayException.class::isInstance)
                .findFirst()
                .map(cause -> "Cannot migrate the database: " + cause.getMessage());
    }

    /** Quarkus has many settings of its own, and reports a bad one by its property's name. */
    private static Optional<String> configuration(List<Throwable> causes, Set<String> variables) {
        return causes.stream()
                .filter(cause -> cause instanceof ConfigValidationException
                        || cause instanceof ConfigurationException
                        || String.valueOf(cause.getMessage()).startsWith("SRCFG"))
                .findFirst()
                .map(cause -> {
                    String message = String.valueOf(cause.getMessage());
                    String named = variables.stream()
                            .filter(name -> name.startsWith("QUARKUS_"))
                            .filter(Setting.variableOf(message)::contains)
                            .sorted()
                            .collect(Collectors.joining(" or "));
                    return (named.isEmpty() ? "A setting" : named) + " is not valid. " + message;
                });
    }
}
