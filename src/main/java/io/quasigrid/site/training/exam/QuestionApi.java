package io.quasigrid.site.training.exam;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.hint.FrameView;
import io.quasigrid.site.core.player.Guests;
import io.quasigrid.site.core.player.Viewer;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Path("/api/questions")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
class QuestionApi {
    private static final Limit REQUESTS = new Limit(Message.of("exam.tooMany.questions"), 240, Duration.ofMinutes(1));

    private final PracticeQuestions questions;
    private final QuestionMaker maker;
    private final Guests guests;
    private final Viewer viewer;
    private final RateLimits limits;

    QuestionApi(PracticeQuestions questions, QuestionMaker maker, Guests guests, Viewer viewer, RateLimits limits) {
        this.questions = questions;
        this.maker = maker;
        this.guests = guests;
        this.viewer = viewer;
        this.limits = limits;
    }

    @POST
    @Operation(
            summary = "The caller's next untimed question, the same until it is answered; a stranger becomes a guest")
    public DealtQuestion next(@Nullable QuestionRequest body) {
        QuestionRequest wanted = Problem.requiredBody(body);
        wanted.requireOffered();
        ExamQuestion dealt = questions.next(limited(guests.currentOrNew().id()), wanted);
        Question question = dealt.decoded();
        return new DealtQuestion(
                dealt.id,
                question.givens().toRows(),
                question.row() + 1,
                question.col() + 1,
                dealt.level,
                dealt.repetition > 0);
    }

    @POST
    @Path("/{id}/hint")
    @Operation(summary = "A hint that works back from the marked cell, and never gives the answer")
    public QuestionHint hint(long id, @Nullable QuestionHintRequest body) {
        PracticeQuestions.Hint hint =
                questions.hint(limited(viewer.require().id()), id, body == null ? null : body.stage());
        return new QuestionHint(FrameView.of(hint.frame()), hint.stage(), hint.stages());
    }

    @POST
    @Path("/{id}/answers")
    @Operation(
            summary = "Answers or gives up, and gets the verdict and the shortest path; only the first answer counts")
    public QuestionOutcome answer(long id, @Nullable QuestionAnswer body) {
        long playerId = limited(viewer.require().id());
        ExamQuestion answered = questions.answer(playerId, id, body);
        return new QuestionOutcome(
                answered.isRight(),
                answered.chosen,
                questions.missesDue(playerId),
                Explanation.of(maker.solve(answered.decoded()), answered.chosen));
    }

    private long limited(long playerId) {
        limits.per(REQUESTS, playerId);
        return playerId;
    }

    @SuppressWarnings("ArrayRecordComponent") // It is only written as JSON.
    record DealtQuestion(
            long id,
            int[][] grid,
            int row,
            int col,
            Difficulty level,

            @Schema(description = "Whether it is an earlier miss, rearranged")
            boolean returning) {}

    record QuestionHintRequest(
            @Schema(description = "From 1; by default, the next") @Nullable
            Integer stage) {}

    record QuestionHint(@JsonUnwrapped FrameView frame, int stage, int stages) {}

    record QuestionAnswer(
            @Schema(description = "The chosen symbol, or 0 to give up") @Nullable
            Integer value,

            @Schema(description = "How long the question was on view") @Nullable
            Long millis) {}

    record QuestionOutcome(
            boolean correct,
            @Nullable Integer chosen,
            int missesDue,
            @JsonUnwrapped Explanation explanation) {}
}
