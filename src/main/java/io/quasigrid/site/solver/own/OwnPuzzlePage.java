package io.quasigrid.site.solver.own;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.solver.workbench.Workbench;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The page on which a player enters a puzzle. */
@Path("/own")
@Produces(MediaType.TEXT_HTML)
class OwnPuzzlePage {
    private static final int MOST_LISTED = 20;
    private static final List<Integer> ORDERS = IntStream.rangeClosed(OwnPuzzleApi.MIN_ORDER, OwnPuzzleApi.MAX_ORDER)
            .boxed()
            .toList();

    private final OwnPuzzles puzzles;
    private final Viewer viewer;
    private final SiteCalendar calendar;

    OwnPuzzlePage(OwnPuzzles puzzles, Viewer viewer, SiteCalendar calendar) {
        this.puzzles = puzzles;
        this.viewer = viewer;
        this.calendar = calendar;
    }

    @GET
    @Blocking
    @Operation(hidden = true)
    public TemplateInstance show(@RestQuery @Nullable String order, @RestQuery @Nullable String rules) {
        Game game = Level.gameNamed(rules);
        boolean plain = game.equals(Games.LATIN);
        if (order != null && !order.matches("[0-9]{1,4}")) {
            throw Problem.badRequest(Message.of("practice.bad.size"));
        }
        int size = order == null ? game.usualOrder() : Integer.parseInt(order);
        OwnPuzzleApi.checkOrder(size);
        if (!game.orders().contains(size)) {
            throw Problem.badRequest(Message.of("clues.order")
                    .with("game", game.title())
                    .with("orders", Listing.or(game.orders()))
                    .with("order", size));
        }
        List<Listed> listed = viewer.principal().stream()
                .flatMap(player -> puzzles.latest(player.id(), MOST_LISTED).stream())
                .map(puzzle -> new Listed(
                        new Level(puzzle.kind(), puzzle.difficulty(), puzzle.order(), puzzle.rules()).label(),
                        puzzle.url(),
                        Dates.SHORT.format(calendar.dayOf(puzzle.expiresAt()))))
                .toList();
        return Templates.enter(
                size,
                plain ? ORDERS : game.orders(),
                game,
                plain,
                Games.all(),
                listed,
                OwnPuzzles.LIFETIME.toDays(),
                OwnPuzzleApi.BY_A_PLAYER.count(),
                Workbench.MAX_BYTES >> 20);
    }

    record Listed(String label, String url, String expiry) {}

    @CheckedTemplate(basePath = "solver/own")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance enter(
                int order,
                List<Integer> orders,
                Game game,
                boolean plain,
                List<Game> games,
                List<Listed> listed,
                long days,
                long perHour,
                int megabytes);
    }
}
