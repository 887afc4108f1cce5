package io.quasigrid.site.competing.race;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.display.Level;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

@Path("/races")
@Produces(MediaType.TEXT_HTML)
@Blocking
class RacePages {
    /** Short enough for friends to play several in a row. The JSON route takes other levels too. */
    private static final List<Level> PLAIN_LEVELS = List.of(
            new Level(Kind.LOGIC, Difficulty.EASY, 4),
            new Level(Kind.LOGIC, Difficulty.EASY, 5),
            new Level(Kind.LOGIC, Difficulty.EASY, 6),
            new Level(Kind.LOGIC, Difficulty.EASY, 8),
            new Level(Kind.LOGIC, Difficulty.MEDIUM, 7),
            new Level(Kind.LOGIC, Difficulty.HARD, 8),
            new Level(Kind.LOGIC, Difficulty.EXPERT, 9),
            new Level(Kind.OPEN, Difficulty.MEDIUM, 10));

    private static final List<Level> LEVELS = Stream.concat(
                    PLAIN_LEVELS.stream(),
                    Games.withClues().stream()
                            .flatMap(game -> Stream.of(
                                    new Level(
                                            Kind.LOGIC,
                                            Difficulty.EASY,
                                            game.orders().get(1),
                                            game.name()),
                                    new Level(Kind.LOGIC, Difficulty.MEDIUM, game.usualOrder(), game.name()))))
            .toList();

    private static final int USUAL_LEVEL = 2;

    private final Races races;

    RacePages(Races races) {
        this.races = races;
    }

    @GET
    public TemplateInstance choose() {
        return Templates.choose(LEVELS, USUAL_LEVEL, races.mine(), null, null);
    }

    @POST
    public Response create(@RestForm @DefaultValue("" + USUAL_LEVEL) int level, @RestForm @Nullable String name) {
        if (level < 0 || level >= LEVELS.size()) {
            throw Problem.badRequest(Message.of("race.badLevel"));
        }
        return Forms.handle(
                () -> Redirects.to(races.create(LEVELS.get(level), name).url()),
                error -> Templates.choose(LEVELS, level, races.mine(), name, error));
    }

    @GET
    @Path("{id}")
    public TemplateInstance room(String id) {
        return room(id, null, null);
    }

    @POST
    @Path("{id}/join")
    public Response join(String id, @RestForm @Nullable String name) {
        return Forms.handle(() -> Redirects.to(races.join(id, name).url()), error -> room(id, name, error));
    }

    private TemplateInstance room(String id, @Nullable String name, @Nullable String error) {
        RaceSnapshot room = races.visit(id);
        Optional<String> ownName = room.member(races.viewerId()).map(RaceSnapshot.Entrant::name);
        return Templates.room(id, room.level(), ownName.isPresent(), name == null ? ownName.orElse(null) : name, error);
    }

    @CheckedTemplate(basePath = "competing/race")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance choose(
                List<Level> levels,
                int chosen,
                List<RaceSnapshot> rooms,
                @Nullable String name,
                @Nullable String error);

        static native TemplateInstance room(
                String raceId, Level level, boolean joined, @Nullable String name, @Nullable String error);
    }
}
