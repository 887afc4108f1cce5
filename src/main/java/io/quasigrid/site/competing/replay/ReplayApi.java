package io.quasigrid.site.competing.replay;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
class ReplayApi {
    private static final Limit REPLAYS = new Limit(Message.of("replay.tooMany"), 120, Duration.ofMinutes(1));

    private final Replays replays;
    private final RateLimits limits;

    ReplayApi(Replays replays, RateLimits limits) {
        this.replays = replays;
        this.limits = limits;
    }

    @GET
    @Path("/attempts/{id}/replay")
    @Operation(summary = "A finished attempt's givens, and its moves with the server's times")
    public Replay read(long id) {
        limits.perAddress(REPLAYS);
        return replays.of(id);
    }
}
