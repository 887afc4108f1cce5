package io.quasigrid.site.pages;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.platform.assets.Assets;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.competing.race.RacePuzzles;
import io.quasigrid.site.core.display.ClueView;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.PlacedPuzzle;
import io.quasigrid.site.core.puzzle.Placement;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages with a grid to play on. Looking at one starts no ranked clock, and shows no givens until the attempt has begun. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
class PlayPage {
    /** Named in the page, so that the browser fetches them together instead of finding them import by import. */
    private static final Pattern MODULES = Pattern.compile(
            "/js/core/(play/(?!tutorial|outbox|palette|tints|finish|picture)|board/(?!figures|tints)|site/(cookies|messages))");

    private final Puzzles puzzles;
    private final Attempts attempts;
    private final RacePuzzles races;
    private final ExpectedTimes times;
    private final ObjectMapper json;
    private final Viewer viewer;
    private final Assets assets;
    private final SiteCalendar calendar;
    private final Clock clock;

    PlayPage(
            Puzzles puzzles,
            Attempts attempts,
            RacePuzzles races,
            Viewer viewer,
            Assets assets,
            SiteCalendar calendar,
            Clock clock,
            ExpectedTimes times,
            ObjectMapper json) {
        this.json = json;
        this.times = times;
        this.puzzles = puzzles;
        this.attempts = attempts;
        this.races = races;
        this.viewer = viewer;
        this.assets = assets;
        this.calendar = calendar;
        this.clock = clock;
    }

    @GET
    @Path("play/{id}")
    public Response play(long id) {
        return races.invitationFrom(id, viewer.principal())
                .map(Redirects::to)
                .orElseGet(() -> Response.ok(board(id)).build());
    }

    private TemplateInstance board(long id) {
        PlacedPuzzle placed = puzzles.visible(id);
        Optional<Attempt> attempt = viewer.principal().flatMap(principal -> attempts.find(principal.id(), id));
        Instant now = clock.instant();
        Optional<String> raceId = races.roomOf(placed.puzzle());
        return Templates.play(
                PuzzleCard.of(placed.puzzle(), attempt.orElse(null), now, times),
                placed.placement(),
                rankingOf(placed.placement(), attempt, now),
                attempt.isPresent() || raceId.isPresent() || placed.puzzle().origin == Origin.PRACTICE,
                attempt.map(Begun::of).orElse(null),
                raceId.orElse(null),
                raceId.isPresent() ? placed.placement().collectionUrl() : publicUrlOf(placed),
                assets.urls().stream().filter(MODULES.asPredicate()).toList());
    }

    @GET
    @Path("tutorial")
    @Blocking
    public TemplateInstance tutorial(@RestQuery @Nullable String rules) {
        Game game = Level.gameNamed(rules);
        return Templates.tutorial(game.equals(Games.LATIN) ? null : GameTutorial.of(game, json));
    }

    /** Null if the link would not open for a friend. */
    private @Nullable String publicUrlOf(PlacedPuzzle placed) {
        return puzzles.isOpenToStrangers(placed) ? "/play/" + placed.puzzle().id : null;
    }

    /** An attempt keeps the ranking deadline that it began with. Without one, the placement's deadline applies. */
    private @Nullable Ranking rankingOf(Placement placement, Optional<Attempt> attempt, Instant now) {
        Instant until = attempt.isPresent() ? attempt.get().rankedUntil() : placement.rankedUntil();
        if (until == null || !now.isBefore(until)) {
            return null;
        }
        LocalDate lastDay = calendar.dayOf(until.minusSeconds(1));
        return new Ranking(until, until.equals(Placement.ALWAYS) ? null : Dates.LONG.format(lastDay));
    }

    /** A solve before {@code until} is ranked. {@code lastDay} is null where there is no deadline. */
    record Ranking(Instant until, @Nullable String lastDay) {}

    /** What the page needs to find its game on the device, with or without a connection. */
    record Begun(long attemptId, String givensJson, String cluesJson) {
        static Begun of(Attempt attempt) {
            return new Begun(
                    attempt.id(),
                    Arrays.deepToString(attempt.board().givens().toRows()),
                    ClueView.json(attempt.board().clues()));
        }
    }
}
