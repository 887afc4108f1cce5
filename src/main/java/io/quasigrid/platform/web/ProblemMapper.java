package io.quasigrid.platform.web;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.database.Outages;
import io.quasigrid.platform.logging.ThrottledLog;
import jakarta.transaction.RollbackException;
import jakarta.ws.rs.WebApplicationException;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;

/** Maps any exception to a {@link Problem} that names the cause without revealing internals. */
final class ProblemMapper {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);
    private static final String LOCK_TIMEOUT = "55P03";
    private static final String TRANSACTION_ROLLBACK = "40";

    /**
     * SQLSTATEs for text that PostgreSQL cannot store, such as NUL. Any other data exception is a bug in the server,
     * which validates every number first.
     */
    private static final Set<String> BAD_CHARACTER = Set.of("22021", "22P05");

    private static final ThrottledLog REPEATED = new ThrottledLog(ProblemMapper.class, Duration.ofMinutes(1));

    private ProblemMapper() {}

    static Problem databaseAway() {
        return Problem.unavailable(Message.of("error.databaseAway"));
    }

    static Problem diskFull() {
        return Problem.unavailable(Message.of("error.diskFull"));
    }

    static Problem explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Optional<Problem> known = recognise(cause, failure);
            if (known.isPresent()) {
                if (cause instanceof SQLException || cause instanceof RollbackException) {
                    String kind = cause instanceof SQLException sql ? "SQLSTATE " + sql.getSQLState() : "rollback";
                    REPEATED.warn(
                            kind, "A request got " + known.get().status() + " (" + kind + "): " + cause.getMessage());
                }
                return known.get();
            }
        }
        if (failure instanceof WebApplicationException refusal
                && refusal.getResponse().getStatus() < 500) {
            return failure.getCause() instanceof IllegalArgumentException
                            || failure.getCause() instanceof DateTimeException
                    ? Problem.of(refusal.getResponse().getStatus(), Message.of("error.badParameter"))
                    : forStatus(refusal.getResponse().getStatus());
        }
        LOG.error("A request failed.", failure);
        return Problem.of(500, Message.of("error.internal"));
    }

    /** For refusals by the framework, which come with nothing but a status. */
    static Problem forStatus(int status) {
        return Problem.of(
                status,
                switch (status) {
                    case 400 -> Message.of("error.malformed");
                    case 401 -> Message.of("error.signIn");
                    case 403 -> Message.of("error.forbidden");
                    case 404 -> Message.of("error.notFound");
                    case 405 -> Message.of("error.method");
                    case 406 -> Message.of("error.accept");
                    case 413 -> Message.of("error.tooLarge");
                    case 415 -> Message.of("error.contentType");
                    default -> Message.of("error.refused");
                });
    }

    private static Optional<Problem> recognise(Throwable cause, Throwable failure) {
        if (cause instanceof Problem problem) {
            return Optional.of(problem);
        } else if (cause instanceof UnauthorizedException) {
            return Optional.of(forStatus(401));
        } else if (cause instanceof ForbiddenException) {
            return Optional.of(forStatus(403));
        } else if (cause instanceof JsonProcessingException json && isAboutTheBody(json, failure)) {
            return Optional.of(Problem.badRequest(describe(json)));
        } else if (cause instanceof ClosedChannelException) {
            return Optional.of(Problem.badRequest(Message.of("error.closedEarly")));
        } else if (cause instanceof CharConversionException) {
            return Optional.of(Problem.badRequest(Message.of("error.notUtf8")));
        } else if (cause instanceof SQLException sql) {
            return recogniseSql(sql);
        } else if (cause instanceof RollbackException && cause.getCause() == null) {
            return Optional.of(databaseAway());
        }
        return Optional.empty();
    }

    private static Optional<Problem> recogniseSql(SQLException failure) {
        if (Outages.isDiskFull(failure)) {
            return Optional.of(diskFull());
        }
        if (LOCK_TIMEOUT.equals(failure.getSQLState())) {
            return Optional.of(Problem.unavailable(Message.of("error.lockTimeout")));
        }
        if (Outages.caused(failure)) {
            return Optional.of(databaseAway());
        }
        if (BAD_CHARACTER.contains(failure.getSQLState())) {
            return Optional.of(Problem.badRequest(Message.of("error.badCharacter")));
        }
        return failure.getSQLState().startsWith(TRANSACTION_ROLLBACK)
                ? Optional.of(Problem.unavailable(Message.of("error.collision")))
                : Optional.empty();
    }

    /**
     * Whether the JSON error is in the request's body. Quarkus throws such an error unwrapped or in a
     * WebApplicationException, while the site's own code wraps errors in stored JSON in other exceptions.
     */
    private static boolean isAboutTheBody(JsonProcessingException json, Throwable failure) {
        return (failure instanceof IOException || failure instanceof WebApplicationException)
                && !(json.getProcessor() instanceof JsonGenerator);
    }

    private static Message describe(JsonProcessingException failure) {
        if (failure instanceof StreamConstraintsException) {
            return Message.of("error.json.tooDeep");
        }
        if (failure instanceof JsonMappingException mapping) {
            StringBuilder path = new StringBuilder();
            for (JsonMappingException.Reference step : mapping.getPath()) {
                path.append(step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName());
            }
            return path.isEmpty()
                    ? Message.of("error.json.notAnObject")
                    : Message.of("error.json.badValue").with("path", "$" + path);
        }
        var place = failure.getLocation();
        return place == null
                ? Message.of("error.json.invalid")
                : Message.of("error.json.invalidAt")
                        .with("line", Integer.toString(place.getLineNr()))
                        .with("column", Integer.toString(place.getColumnNr()));
    }
}
