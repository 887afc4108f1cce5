package io.quasigrid.site.pages;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.assets.Assets;
import io.quasigrid.site.play.Attempt;
import io.quasigrid.site.play.Attempts;
import io.quasigrid.site.player.Viewer;
import io.quasigrid.site.puzzle.Origin;
import io.quasigrid.site.puzzle.PlacedPuzzle;
import io.quasigrid.site.puzzle.Puzzles;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The pages with a grid to play on. Looking at one starts no ranked clock, and shows no givens until the attempt has begun. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
class PlayPage {
    /** Named in the page, so that the browser fetches them together instead of finding them import by import. */
    private static final Pattern MODULES = Pattern.compile("/js/(play/(?!tutorial|outbox)|board/(?!figures))");

    private final Puzzles puzzles;
    private final Attempts attempts;
    private final Viewer viewer;
    private final List<String> modules;
    private final Clock clock;

    PlayPage(Puzzles puzzles, Attempts attempts, Viewer viewer, Assets assets, Clock clock) {
        this.puzzles = puzzles;
        this.attempts = attempts;
        this.viewer = viewer;
        this.modules = assets.urls().stream().filter(MODULES.asPredicate()).toList();
        this.clock = clock;
    }

    @GET
    @Path("play/{id}")
    public TemplateInstance play(long id) {
        PlacedPuzzle placed = puzzles.visible(id);
        Optional<Attempt> attempt = viewer.visitor().flatMap(visitor -> attempts.find(visitor.id(), id));
        Instant now = clock.instant();
        return Templates.play(
                PuzzleCard.of(placed.puzzle(), attempt.orElse(null), now),
                placed.placement(),
                attempt.isPresent() || placed.puzzle().origin == Origin.PRACTICE,
                attempt.map(Begun::of).orElse(null),
                modules);
    }

    @GET
    @Path("tutorial")
    public TemplateInstance tutorial() {
        return Templates.tutorial();
    }

    /** What the page needs to find its game on the device, with or without a connection. */
    record Begun(long attemptId, String givensJson) {
        static Begun of(Attempt attempt) {
            return new Begun(
                    attempt.id(), Arrays.deepToString(attempt.board().givens().toRows()));
        }
    }
}
