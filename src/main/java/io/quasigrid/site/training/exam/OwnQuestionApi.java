package io.quasigrid.site.training.exam;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.question.QuestionReader;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.solver.ranked.RankedPuzzles;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Explains a question that a candidate brings from elsewhere. */
@Path("/api/questions/explanation")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
class OwnQuestionApi {
    private static final int MOST_CHARACTERS = 2000;
    private static final Limit REQUESTS = new Limit(Message.of("exam.tooMany.questions"), 120, Duration.ofMinutes(1));

    private final QuestionMaker maker;
    private final RankedPuzzles ranked;
    private final RateLimits limits;

    OwnQuestionApi(QuestionMaker maker, RankedPuzzles ranked, RateLimits limits) {
        this.maker = maker;
        this.ranked = ranked;
        this.limits = limits;
    }

    @POST
    @Operation(summary = "The shortest path to the marked cell of any question of order 4 to 7; it stores nothing")
    public ExplainedQuestion explain(@Nullable OwnQuestion body) {
        limits.perAddress(REQUESTS);
        Question question = read(Problem.requiredBody(body).text());
        // Otherwise a daily could be had from here, one cell at a time.
        if (ranked.foundIn(question.givens())) {
            throw Problem.forbidden(Message.of("solver.ranked"));
        }
        QuestionPath path = maker.solve(question);
        return new ExplainedQuestion(
                question.row() + 1,
                question.col() + 1,
                path.completions(),
                Language.current().paragraph(path.remarks()),
                Explanation.of(path, null));
    }

    private static Question read(@Nullable String text) {
        if (text == null || text.length() > MOST_CHARACTERS) {
            throw Problem.badRequest(Message.of("exam.needs.text").with("most", MOST_CHARACTERS));
        }
        try {
            return QuestionReader.read(text.getBytes(UTF_8), null);
        } catch (FormatException mistake) {
            throw Problem.badRequest(Message.verbatim(Language.current().paragraph(mistake.sentences())));
        }
    }

    record OwnQuestion(
            @Schema(description = "The square as text, with a lone ? in the cell asked for") @Nullable
            String text) {}

    record ExplainedQuestion(
            int row,
            int col,
            QuestionPath.Completions completions,

            @Schema(description = "What is unusual about the question, with each symbol in braces")
            String remarks,

            @JsonUnwrapped Explanation explanation) {}
}
