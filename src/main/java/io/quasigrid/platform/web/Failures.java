package io.quasigrid.platform.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quasigrid.platform.database.Outages;
import jakarta.transaction.RollbackException;
import jakarta.ws.rs.WebApplicationException;
import java.io.CharConversionException;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Turns whatever went wrong into a {@link Problem} that names the cause and gives nothing else away. */
final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);
    private static final String LOCK_TIMEOUT = "55P03";

    private Failures() {}

    static Problem databaseAway() {
        return Problem.unavailable("The site cannot reach its database just now. Please try again in a moment.");
    }

    static Problem diskFull() {
        return Problem.unavailable(
                "The site's disk is full, so it cannot save anything just now. Please try again later.");
    }

    static Problem explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Optional<Problem> known = recognise(cause);
            if (known.isPresent()) {
                return known.get();
            }
        }
        if (failure instanceof WebApplicationException refusal
                && refusal.getResponse().getStatus() < 500) {
            return failure.getCause() instanceof IllegalArgumentException
                            || failure.getCause() instanceof DateTimeException
                    ? Problem.of(
                            refusal.getResponse().getStatus(), "A number, date or choice in the request is not valid.")
                    : forStatus(refusal.getResponse().getStatus());
        }
        LOG.error("A request failed.", failure);
        return Problem.of(500, "Something went wrong on our side. Please try again.");
    }

    /** For refusals by the framework, which come with nothing but a status. */
    static Problem forStatus(int status) {
        return Problem.of(
                status,
                switch (status) {
                    case 400 -> "The request is malformed, or its form has expired. Reload the page and try again.";
                    case 401 -> "Sign in first.";
                    case 403 -> "You are not allowed to do that.";
                    case 404 -> "There is nothing at this address.";
                    case 405 -> "This address does not take that HTTP method.";
                    case 406 -> "This address cannot answer in any type that the Accept header names.";
                    case 413 -> "The request is too large.";
                    case 415 -> "This address does not take that Content-Type. JSON routes need application/json.";
                    default -> "The request was refused.";
                });
    }

    private static Optional<Problem> recognise(Throwable cause) {
        if (cause instanceof Problem problem) {
            return Optional.of(problem);
        } else if (cause instanceof UnauthorizedException) {
            return Optional.of(forStatus(401));
        } else if (cause instanceof ForbiddenException) {
            return Optional.of(forStatus(403));
        } else if (cause instanceof JsonProcessingException json) {
            return Optional.of(Problem.badRequest(describe(json)));
        } else if (cause instanceof CharConversionException) {
            return Optional.of(Problem.badRequest("The body is not valid UTF-8."));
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
            return Optional.of(Problem.unavailable("That waited too long for another request. Please try again."));
        }
        if (Outages.caused(failure)) {
            return Optional.of(databaseAway());
        }
        return switch (failure.getSQLState().substring(0, 2)) {
            case "40" -> Optional.of(Problem.unavailable("That collided with another request. Please try again."));
            case "22" ->
                Optional.of(Problem.badRequest("The request holds a character or number that cannot be stored."));
            default -> Optional.empty();
        };
    }

    private static String describe(JsonProcessingException failure) {
        if (failure instanceof StreamConstraintsException) {
            return "The JSON is nested too deeply, or a value in it is too long.";
        }
        if (failure instanceof JsonMappingException mapping) {
            StringBuilder path = new StringBuilder();
            for (JsonMappingException.Reference step : mapping.getPath()) {
                path.append(step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName());
            }
            return path.isEmpty()
                    ? "The body must be one JSON object."
                    : "The JSON at $" + path + " is missing, malformed, out of range or of the wrong type.";
        }
        var place = failure.getLocation();
        return "The body is not valid JSON"
                + (place == null ? "." : " at line " + place.getLineNr() + ", column " + place.getColumnNr() + ".");
    }
}
