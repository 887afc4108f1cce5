package io.quasigrid.site.training.exam;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.Viewer;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/exams")
@Produces(MediaType.APPLICATION_JSON)
class ExamApi {
    static final Limit REQUESTS = new Limit(Message.of("exam.tooMany.requests"), 600, Duration.ofMinutes(1));

    private final Exams exams;
    private final QuestionMaker maker;
    private final Viewer viewer;
    private final RateLimits limits;
    private final Clock clock;

    ExamApi(Exams exams, QuestionMaker maker, Viewer viewer, RateLimits limits, Clock clock) {
        this.exams = exams;
        this.maker = maker;
        this.viewer = viewer;
        this.limits = limits;
        this.clock = clock;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Starts a mock test and its clock; a stranger becomes a guest")
    public ExamView start(@Nullable NewExam body) {
        NewExam wanted = Problem.requiredBody(body);
        return viewOf(exams.start(
                Objects.requireNonNullElse(wanted.format(), ExamFormat.DMAT),
                Objects.requireNonNullElse(wanted.extraTime(), 0)));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "One of the caller's mocks; once it is over, with the score, the answers and their steps")
    public ExamView read(long id) {
        return viewOf(exams.read(limitedPlayer(), id));
    }

    @POST
    @Path("/{id}/answers")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "Chooses a symbol or flags a question; sending it again does no harm, and after the end it gets 409")
    public ExamView answer(long id, @Nullable ExamAnswer body) {
        return viewOf(exams.answer(limitedPlayer(), id, body));
    }

    /** The body is unused. It is parsed so that a malformed request ends nothing. */
    @POST
    @Path("/{id}/end")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Ends a mock, and gets the score, the answers and their steps")
    public ExamView end(long id, @Nullable Map<String, Object> unusedBody) {
        return viewOf(exams.end(limitedPlayer(), id));
    }

    private ExamView viewOf(Exam exam) {
        return ExamView.of(exam, maker, clock.instant());
    }

    private long limitedPlayer() {
        long playerId = viewer.require().id();
        limits.per(REQUESTS, playerId);
        return playerId;
    }

    record NewExam(
            @Nullable ExamFormat format,

            @Schema(description = "A percentage from 0 to 100 to add to the format's time") @Nullable
            Integer extraTime) {}
}
