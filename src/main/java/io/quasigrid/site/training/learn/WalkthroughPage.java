package io.quasigrid.site.training.learn;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.hint.Walkthrough;
import io.quasigrid.engine.hint.Walkthrough.Passage;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.play.HelpLog;
import io.quasigrid.site.core.play.MoveLog;
import io.quasigrid.site.core.puzzle.Puzzle;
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
    private static final Limit WALKS = new Limit(Message.of("walkthrough.tooMany"), 30, Duration.ofMinutes(1));

    private final Attempts attempts;
    private final MoveLog moves;
    private final HelpLog help;
    private final RateLimits limits;
    private final ObjectMapper json;

    WalkthroughPage(Attempts attempts, MoveLog moves, HelpLog help, RateLimits limits, ObjectMapper json) {
        this.attempts = attempts;
        this.moves = moves;
        this.help = help;
        this.limits = limits;
        this.json = json;
    }

    record Tally(Lesson lesson, long uses) {}

    @GET
    public TemplateInstance show(long attemptId) throws JsonProcessingException {
        Attempt attempt = solved(attemptId);
        CluedPuzzle puzzle =
                new CluedPuzzle(attempt.board().givens(), attempt.board().clues());
        boolean plain = puzzle.clues().isNone();
        List<Passage> path = !plain
                ? Walkthrough.of(puzzle)
                : Walkthrough.of(
                        attempt.kind(),
                        attempt.board().givens(),
                        attempt.board().filled());
        List<Tally> tallies = Lesson.ALL.stream()
                .map(lesson -> new Tally(
                        lesson,
                        path.stream()
                                .filter(passage -> lesson.technique().equals(passage.used()))
                                .count()))
                .filter(tally -> tally.uses() > 0)
                .toList();
        Slideshow show = Slideshow.of(puzzle, path);
        return Templates.walkthrough(
                Puzzle.findById(attempt.puzzleId()),
                attempt.kind() == Kind.OPEN,
                tallies,
                show,
                json.writeValueAsString(show),
                plain ? shapeOf(attempt) : null);
    }

    /** The section on hard spots alone, as a fragment for another page. */
    @GET
    @Path("shape")
    public TemplateInstance shape(long attemptId) {
        Attempt attempt = solved(attemptId);
        if (!attempt.board().clues().isNone()) {
            throw Problem.notFound(Message.of("walkthrough.plainOnly"));
        }
        return Templates.shape(shapeOf(attempt));
    }

    private Attempt solved(long attemptId) {
        Attempt attempt = attempts.own(attemptId);
        if (!attempt.solved()) {
            throw Problem.forbidden(Message.of("walkthrough.notSolved"));
        }
        limits.per(WALKS, attempt.playerId());
        return attempt;
    }

    private SolveShape shapeOf(Attempt attempt) {
        return SolveShape.of(attempt, new LastingMoves(attempt, moves.of(attempt.id()), help.of(attempt.id())));
    }
}
