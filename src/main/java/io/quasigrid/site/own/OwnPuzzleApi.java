package io.quasigrid.site.own;

import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.square.Square;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.player.Guests;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
class OwnPuzzleApi {
    static final int MIN_ORDER = PuzzleSpec.MIN_LOGIC_ORDER;
    static final int MAX_ORDER = PuzzleSpec.MAX_VERIFIED_ORDER;
    static final Limit BY_A_PLAYER = new Limit("puzzles of your own", 30, Duration.ofHours(1));
    private static final Limit BY_A_NETWORK = new Limit("puzzles entered from your network", 200, Duration.ofHours(1));

    private final GivensAnalyser analyser;
    private final OwnPuzzles puzzles;
    private final Guests guests;
    private final RateLimits limits;

    OwnPuzzleApi(GivensAnalyser analyser, OwnPuzzles puzzles, Guests guests, RateLimits limits) {
        this.analyser = analyser;
        this.puzzles = puzzles;
        this.guests = guests;
        this.limits = limits;
    }

    @POST
    @Path("/puzzles/analysis")
    @Operation(summary = "Says how many solutions the givens have and how hard they are; it stores and reveals nothing")
    public AnalysisView analyse(@Nullable Givens body) {
        Square givens = Problem.required(body, "a JSON body").square();
        return AnalysisView.of(analyser.analyse(givens), givens.order());
    }

    @POST
    @Path("/puzzles")
    @ResponseStatus(201)
    @Operation(
            summary = "Stores the caller's own puzzle, which anyone with its url can play; a stranger becomes a guest")
    public OwnPuzzleView add(@Nullable Givens body) {
        Square givens = Problem.required(body, "a JSON body").square();
        Analysis analysis = analyser.analyse(givens);
        if (analysis instanceof Analysis.Unplayable unplayable) {
            String verdict = analysis.uniqueness() == Uniqueness.NONE ? "This puzzle has no solution. " : "";
            throw Problem.badRequest(verdict + unplayable.reason()).with(AnalysisView.of(analysis, givens.order()));
        }
        limits.perAddress(BY_A_NETWORK);
        long playerId = guests.currentOrNew().id();
        limits.per(BY_A_PLAYER, playerId);
        return puzzles.add(playerId, ((Analysis.Playable) analysis).puzzle());
    }

    static void checkOrder(int order) {
        if (order < MIN_ORDER || order > MAX_ORDER) {
            throw Problem.badRequest(
                    "A puzzle to play has from " + MIN_ORDER + " to " + MAX_ORDER + " rows, not " + order + ".");
        }
    }

    record Givens(@Nullable List<List<Integer>> givens) {
        Square square() {
            List<List<Integer>> lists = Problem.required(givens, "givens, as an array of rows");
            checkOrder(lists.size());
            if (lists.stream().anyMatch(row -> row == null || row.stream().anyMatch(Objects::isNull))) {
                throw Problem.badRequest("Each row of the givens must be an array of numbers, with 0 for a blank.");
            }
            int[][] rows = lists.stream()
                    .map(row -> row.stream().mapToInt(Integer::intValue).toArray())
                    .toArray(int[][]::new);
            try {
                return Square.fromRows(rows);
            } catch (IllegalArgumentException misshapen) {
                throw Problem.badRequest(String.valueOf(misshapen.getMessage()));
            }
        }
    }
}
