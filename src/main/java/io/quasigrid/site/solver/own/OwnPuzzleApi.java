package io.quasigrid.site.solver.own;

import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.player.Guests;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
    static final Limit BY_A_PLAYER = new Limit(Message.of("own.limit.player"), 30, Duration.ofHours(1));
    private static final Limit BY_A_NETWORK = new Limit(Message.of("own.limit.network"), 200, Duration.ofHours(1));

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
        CluedPuzzle puzzle = Problem.requiredBody(body).puzzle();
        return AnalysisView.of(analyser.analyse(puzzle), puzzle);
    }

    @POST
    @Path("/puzzles")
    @ResponseStatus(201)
    @Operation(
            summary = "Stores the caller's own puzzle, which anyone with its url can play; a stranger becomes a guest")
    public OwnPuzzleView add(@Nullable Givens body) {
        CluedPuzzle puzzle = Problem.requiredBody(body).puzzle();
        Analysis analysis = analyser.analyse(puzzle);
        if (analysis instanceof Analysis.Unplayable unplayable) {
            Message reason = Message.verbatim(Language.current().paragraph(unplayable.reason()));
            Message refusal = analysis.uniqueness() == Uniqueness.NONE
                    ? Message.of("own.noSolution").with("reason", reason)
                    : reason;
            throw Problem.badRequest(refusal).with(AnalysisView.of(analysis, puzzle));
        }
        limits.perAddress(BY_A_NETWORK);
        long playerId = guests.currentOrNew().id();
        limits.per(BY_A_PLAYER, playerId);
        return puzzles.add(playerId, ((Analysis.Playable) analysis).puzzle());
    }

    static void checkOrder(int order) {
        if (order < MIN_ORDER || order > MAX_ORDER) {
            throw Problem.badRequest(Message.of("own.bad.order")
                    .with("least", MIN_ORDER)
                    .with("most", MAX_ORDER)
                    .with("order", Integer.toString(order)));
        }
    }

    record Givens(
            @Nullable List<List<Integer>> givens,
            @Nullable String rules,
            @Nullable Map<String, Object> clues) {
        CluedPuzzle puzzle() {
            Square square = square();
            try {
                return new CluedPuzzle(
                        square, Level.gameNamed(rules).readClues(square.order(), clues == null ? Map.of() : clues));
            } catch (ClueException fault) {
                throw Problem.badRequest(Message.verbatim(Language.current().paragraph(List.of(fault.fault()))));
            }
        }

        private Square square() {
            List<List<Integer>> lists = Problem.required(givens, Message.of("own.bad.noGivens"));
            checkOrder(lists.size());
            if (lists.stream().anyMatch(row -> row == null || row.stream().anyMatch(Objects::isNull))) {
                throw Problem.badRequest(Message.of("own.bad.row"));
            }
            int[][] rows = lists.stream()
                    .map(row -> row.stream().mapToInt(Integer::intValue).toArray())
                    .toArray(int[][]::new);
            checkShape(rows);
            return Square.fromRows(rows);
        }

        /** {@link Square} checks the same, but in English. */
        private static void checkShape(int[][] rows) {
            int order = rows.length;
            for (int row = 0; row < order; row++) {
                if (rows[row].length != order) {
                    throw Problem.badRequest(Message.of("own.bad.rowLength")
                            .with("row", row + 1)
                            .with("cells", rows[row].length)
                            .with("order", order));
                }
            }
            for (int symbol : Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray()) {
                if (symbol < Square.BLANK || symbol > order) {
                    throw Problem.badRequest(
                            Message.of("own.bad.symbol").with("order", order).with("symbol", Integer.toString(symbol)));
                }
            }
        }
    }
}
