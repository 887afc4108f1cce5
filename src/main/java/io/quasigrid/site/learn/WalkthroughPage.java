package io.quasigrid.site.learn;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.hint.Walkthrough;
import io.quasigrid.engine.hint.Walkthrough.Passage;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.play.Attempt;
import io.quasigrid.site.play.Attempts;
import io.quasigrid.site.puzzle.Puzzle;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;

/** The simplest path through a puzzle, for a player who has finished it and nobody else. */
@Path("/walkthrough/{attemptId}")
@Produces(MediaType.TEXT_HTML)
@Blocking
class WalkthroughPage {
    private static final Limit WALKS = new Limit("walk-throughs", 20, Duration.ofMinutes(1));

    private final Attempts attempts;
    private final RateLimits limits;
    private final ObjectMapper json;

    WalkthroughPage(Attempts attempts, RateLimits limits, ObjectMapper json) {
        this.attempts = attempts;
        this.limits = limits;
        this.json = json;
    }

    record Tally(Lesson lesson, long uses) {}

    @GET
    public TemplateInstance show(long attemptId) throws JsonProcessingException {
        Attempt attempt = attempts.own(attemptId);
        if (!attempt.solved()) {
            throw Problem.forbidden("The walk-through opens once you have solved the puzzle.");
        }
        limits.per(WALKS, attempt.playerId());
        List<Passage> path = Walkthrough.of(
                attempt.kind(), attempt.board().givens(), attempt.board().filled());
        List<Tally> tallies = Lesson.ALL.stream()
                .map(lesson -> new Tally(
                        lesson,
                        path.stream()
                                .filter(passage -> passage.technique() == lesson.technique())
                                .count()))
                .filter(tally -> tally.uses() > 0)
                .toList();
        Slideshow show = Slideshow.of(attempt.board().givens(), List.of(), path);
        return Templates.walkthrough(
                Puzzle.findById(attempt.puzzleId()),
                attempt.kind() == Kind.OPEN,
                tallies,
                show,
                json.writeValueAsString(show));
    }
}
