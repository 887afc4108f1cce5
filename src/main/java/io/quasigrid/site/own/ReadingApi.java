package io.quasigrid.site.own;

import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.BodyLimit;
import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Problem;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
class ReadingApi {
    private static final int MAX_BYTES = 2 << 20;
    private static final Limit FILES = new Limit("files to read", 60, Duration.ofMinutes(1));

    private final ConcurrencyLimiter readers =
            new ConcurrencyLimiter(1, 8, Duration.ofSeconds(1), "The site is busy. Try again in a few seconds.");
    private final RateLimits limits;

    ReadingApi(RateLimits limits) {
        this.limits = limits;
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    static BodyLimit bodyLimit() {
        return new BodyLimit("/api/puzzles/reading", MAX_BYTES);
    }

    @POST
    @Path("/puzzles/reading")
    @Consumes({MediaType.APPLICATION_OCTET_STREAM, MediaType.APPLICATION_JSON, "text/*"})
    @Operation(summary = "Reads the givens of a puzzle from the body, which is a file in any format")
    public Reading read(@QueryParam("zero") @DefaultValue("detect") String zero, byte @Nullable [] body) {
        Zero meaning = Choices.find(Zero.values(), zero)
                .orElseThrow(() -> Problem.badRequest("zero must be blank or symbol."));
        limits.perAddress(FILES);
        SquareFile file = readers.run(() -> {
            try {
                return SquareReader.read(body == null ? new byte[0] : body, meaning);
            } catch (FormatException mistake) {
                throw Problem.badRequest(String.valueOf(mistake.getMessage()))
                        .with(mistake.isZeroInDoubt() ? Map.of("zero", List.of(Zero.BLANK, Zero.SYMBOL)) : Map.of());
            }
        });
        OwnPuzzleApi.checkOrder(file.square().order());
        return new Reading(file.square().toRows(), file.symbols());
    }

    @SuppressWarnings("ArrayRecordComponent") // Only ever written as JSON.
    record Reading(int[][] givens, List<String> symbols) {}
}
