package io.quasigrid.site.learn;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.platform.web.Problem;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;

@Path("/learn")
@Produces(MediaType.TEXT_HTML)
@Blocking
class LearnPages {
    private static final List<Level> LEVELS = List.of(
            new Level(Difficulty.EASY, "Singles", "They write a symbol, and they are all that an easy puzzle needs."),
            new Level(
                    Difficulty.MEDIUM,
                    "Pairs",
                    "From here on, a technique crosses out options until a single appears."),
            new Level(
                    Difficulty.HARD,
                    "Larger sets and fish",
                    "The idea of the pair again: some things confined to just as many places."),
            new Level(Difficulty.EXPERT, "Chains", "Suppose a symbol, and follow it to a dead end."));

    private final Examples examples;
    private final ObjectMapper json;

    LearnPages(Examples examples, ObjectMapper json) {
        this.examples = examples;
        this.json = json;
    }

    record Level(Difficulty difficulty, String title, String summary) {
        public List<Lesson> lessons() {
            return Lesson.ALL.stream()
                    .filter(lesson -> lesson.technique().difficulty() == difficulty)
                    .toList();
        }
    }

    @GET
    public TemplateInstance index() {
        return Templates.index(LEVELS);
    }

    @GET
    @Path("/{slug}")
    public TemplateInstance lesson(String slug) throws JsonProcessingException {
        Lesson lesson = Lesson.ALL.stream()
                .filter(known -> known.technique().slug().equals(slug))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("There is no lesson of that name."));
        Slideshow show = examples.of(lesson.technique());
        return Templates.lesson(lesson, show, json.writeValueAsString(show));
    }
}
