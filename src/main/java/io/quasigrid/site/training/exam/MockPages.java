package io.quasigrid.site.training.exam;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.player.Viewer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import org.jboss.resteasy.reactive.Cache;
import org.jboss.resteasy.reactive.RestForm;

/** A mock's page is not stored, so that the Back button never shows an old clock. */
@Path("/exam/mocks")
@Produces(MediaType.TEXT_HTML)
@Blocking
@Cache(noStore = true)
class MockPages {
    private final Exams exams;
    private final QuestionMaker maker;
    private final Viewer viewer;
    private final RateLimits limits;
    private final ObjectMapper json;
    private final Clock clock;

    MockPages(Exams exams, QuestionMaker maker, Viewer viewer, RateLimits limits, ObjectMapper json, Clock clock) {
        this.exams = exams;
        this.maker = maker;
        this.viewer = viewer;
        this.limits = limits;
        this.json = json;
        this.clock = clock;
    }

    @POST
    public Response start(@RestForm @DefaultValue("dmat") String format, @RestForm @DefaultValue("0") int extraTime) {
        return Redirects.to(exams.start(
                        Choices.find(ExamFormat.values(), format)
                                .orElseThrow(() -> Problem.badRequest(Message.of("exam.bad.format"))),
                        extraTime)
                .url());
    }

    /**
     * The mock until it is ended, and then its review. A mock whose time has run out still gets the first page, whose
     * script sends any answers that are waiting on the device before it ends the mock.
     */
    @GET
    @Path("{id}")
    public TemplateInstance mock(long id) throws JsonProcessingException {
        long playerId = viewer.require().id();
        limits.per(ExamApi.REQUESTS, playerId);
        ExamView exam = ExamView.of(exams.own(playerId, id), maker, clock.instant());
        String state = json.writeValueAsString(exam);
        return exam.over() ? Templates.review(exam, state) : Templates.sitting(exam, state);
    }
}
