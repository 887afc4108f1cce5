package io.quasigrid.site.training.learn;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.hint.LessonPosition;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/learn")
@Produces(MediaType.TEXT_HTML)
@Blocking
class LearnPages {
    private static final List<Level> LEVELS = List.of(
            new Level(Difficulty.EASY, Message.of("learn.singles.title"), Message.of("learn.singles.summary")),
            new Level(Difficulty.MEDIUM, Message.of("learn.pairs.title"), Message.of("learn.pairs.summary")),
            new Level(Difficulty.HARD, Message.of("learn.sets.title"), Message.of("learn.sets.summary")),
            new Level(Difficulty.EXPERT, Message.of("learn.chains.title"), Message.of("learn.chains.summary")));

    private final ObjectMapper json;

    LearnPages(ObjectMapper json) {
        this.json = json;
    }

    record Level(Difficulty difficulty, Message title, Message summary) {
        public List<Lesson> lessons() {
            return Lesson.of(Games.LATIN).stream()
                    .filter(lesson -> lesson.technique().difficulty() == difficulty)
                    .toList();
        }
    }

    record GameCourse(Game game, List<Lesson> lessons) {}

    @GET
    public TemplateInstance index() {
        return Templates.index(
                LEVELS,
                Games.withClues().stream()
                        .map(game -> new GameCourse(game, Lesson.of(game)))
                        .toList());
    }

    /** @param puzzle the id of the puzzle of the course that this lesson introduces, or 0 */
    @GET
    @Path("/{slug}")
    public TemplateInstance lesson(String slug, @RestQuery long puzzle) throws JsonProcessingException {
        Lesson lesson = Lesson.ALL.stream()
                .filter(known -> known.technique().slug().equals(slug))
                .findFirst()
                .orElseThrow(() -> Problem.notFound(Message.of("learn.lesson.unknown")));
        Slideshow show =
                LessonPosition.of(lesson.technique()).map(Slideshow::of).orElse(null);
        return Templates.lesson(lesson, show, json.writeValueAsString(show), puzzle);
    }
}
