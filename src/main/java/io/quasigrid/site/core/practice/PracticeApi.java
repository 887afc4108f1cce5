package io.quasigrid.site.core.practice;

import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.platform.web.Problem;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/practice")
class PracticeApi {
    private final PracticePuzzleSelector selector;

    PracticeApi(PracticePuzzleSelector selector) {
        this.selector = selector;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Deals a new unranked puzzle, which anyone with its id can play")
    public Dealt deal(@Nullable PracticeRequest body) {
        PracticeRequest request = Problem.requiredBody(body);
        PuzzleSpec spec = request.spec();
        long id = selector.deal(request);
        return new Dealt(
                id,
                request.game().name(),
                spec.kind().toString(),
                spec.order(),
                spec.difficulty().toString(),
                "/play/" + id);
    }

    record Dealt(long id, String rules, String kind, int order, String difficulty, String url) {}
}
