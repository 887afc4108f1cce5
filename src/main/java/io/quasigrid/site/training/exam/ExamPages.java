package io.quasigrid.site.training.exam;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.hint.FrameView;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.training.learn.Slideshow;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The candidates' own section: what it prepares for, the lessons, practice and progress. */
@Path("/exam")
@Produces(MediaType.TEXT_HTML)
@Blocking
class ExamPages {
    private static final int MOCKS_SHOWN = 20;

    private final Map<ExamLesson, QuestionPath> examples = new ConcurrentHashMap<>();
    private final QuestionMaker maker;
    private final PracticeQuestions practice;
    private final ExamHistory history;
    private final Viewer viewer;
    private final SiteCalendar calendar;
    private final ObjectMapper json;

    ExamPages(
            QuestionMaker maker,
            PracticeQuestions practice,
            ExamHistory history,
            Viewer viewer,
            SiteCalendar calendar,
            ObjectMapper json) {
        this.maker = maker;
        this.practice = practice;
        this.history = history;
        this.viewer = viewer;
        this.calendar = calendar;
        this.json = json;
    }

    record DatedMock(String date, ExamHistory.Mock mock) {}

    /** @param leadIn the frames that work back from the "?", which come before the steps */
    record Example(int row, int col, List<FrameView> leadIn, Slideshow show) {}

    @GET
    public TemplateInstance index() {
        return Templates.index(
                PrintedQuestion.of(1, exampleOf(ExamLesson.ALL.get(1))),
                mocks().stream().filter(mock -> !mock.over()).findFirst().orElse(null));
    }

    @GET
    @Path("learn")
    public TemplateInstance learn() {
        return Templates.learn(ExamLesson.ALL, missesDue());
    }

    @GET
    @Path("learn/{slug}")
    public TemplateInstance lesson(String slug) throws JsonProcessingException {
        ExamLesson lesson = ExamLesson.ALL.stream()
                .filter(known -> known.slug().equals(slug))
                .findFirst()
                .orElseThrow(() -> Problem.notFound(Message.of("exam.lesson.unknown")));
        QuestionPath path = exampleOf(lesson);
        Question question = path.question();
        Example example = new Example(
                question.row() + 1,
                question.col() + 1,
                lesson.kind() == null
                        ? path.hints().stream().limit(2).map(FrameView::of).toList()
                        : List.of(),
                Explanation.of(path, null).show());
        int next = ExamLesson.ALL.indexOf(lesson) + 1;
        return Templates.lesson(
                lesson,
                json.writeValueAsString(example),
                next < ExamLesson.ALL.size() ? ExamLesson.ALL.get(next) : null);
    }

    /** Its script reads the level, order and kind from the address. */
    @GET
    @Path("practice")
    public TemplateInstance practice(@RestQuery @Nullable String symbols) {
        return Templates.practice("shapes".equals(symbols) ? "shapes" : "letters");
    }

    @GET
    @Path("question")
    public TemplateInstance question() {
        return Templates.question();
    }

    @GET
    @Path("progress")
    public TemplateInstance progress() {
        Progress progress = new Progress(playerId().map(history::answersOf).orElse(List.of()));
        return Templates.progress(
                progress.advice().orElse(null),
                missesDue(),
                progress.byLevel(calendar),
                progress.byStep(calendar),
                mocks().stream()
                        .limit(MOCKS_SHOWN)
                        .map(mock -> new DatedMock(Dates.DAY.format(calendar.dayOf(mock.startedAt())), mock))
                        .toList());
    }

    private QuestionPath exampleOf(ExamLesson lesson) {
        return examples.computeIfAbsent(lesson, missing -> maker.solve(missing.example()));
    }

    private List<ExamHistory.Mock> mocks() {
        return playerId().map(history::mocksOf).orElse(List.of());
    }

    private int missesDue() {
        return playerId().map(practice::missesDue).orElse(0);
    }

    private Optional<Long> playerId() {
        return viewer.principal().map(PlayerPrincipal::id);
    }
}
