package io.quasigrid.site.training.exam;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.competing.group.GroupName;
import io.quasigrid.site.core.player.PlayerName;
import io.quasigrid.site.core.player.Viewer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.Cache;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** One paper for a whole class: making it, the link's page, and the maker's results and printed copy. */
@Path("/exam/classes")
@Produces(MediaType.TEXT_HTML)
@Blocking
@Cache(noStore = true)
class ClassPages {
    private static final int MOST_MISSED_SHOWN = 6;

    private final ExamClasses classes;
    private final Exams exams;
    private final ExamHistory history;
    private final QuestionMaker maker;
    private final Viewer viewer;

    ClassPages(ExamClasses classes, Exams exams, ExamHistory history, QuestionMaker maker, Viewer viewer) {
        this.classes = classes;
        this.exams = exams;
        this.history = history;
        this.maker = maker;
        this.viewer = viewer;
    }

    record MissedQuestion(PrintedQuestion question, int missed, int takers) {}

    @GET
    public TemplateInstance list() {
        return list(null, null);
    }

    @POST
    public Response create(@RestForm @Nullable String title) {
        return Forms.handle(
                () -> {
                    String name = GroupName.parse(title);
                    return Redirects.to(
                            classes.create(exams.admit(0), name, maker.paper()).url() + "/results");
                },
                error -> list(title, error));
    }

    /** The page that the class's link opens. */
    @GET
    @Path("{id}")
    public TemplateInstance invitation(String id) {
        return invitation(classes.find(id), null, null);
    }

    @POST
    @Path("{id}/sit")
    public Response sit(String id, @RestForm @Nullable String name, @RestForm @DefaultValue("0") int extraTime) {
        ExamClass paper = classes.find(id);
        return Forms.handle(
                () -> {
                    PlayerName taker = PlayerName.parse(name);
                    long playerId = exams.admit(extraTime);
                    List<QuestionPath> paths =
                            paper.questions().stream().map(maker::solve).toList();
                    return Redirects.to(
                            classes.sit(playerId, id, taker, extraTime, paths).url());
                },
                error -> invitation(paper, name, error));
    }

    @GET
    @Path("{id}/results")
    public TemplateInstance results(String id) {
        ExamClass paper = classes.own(viewer.require().id(), id);
        List<Question> questions = paper.questions();
        return Templates.classResults(
                paper,
                history.mocksOfClass(id).stream()
                        .sorted(Comparator.comparingInt(ExamHistory.Mock::score).reversed())
                        .toList(),
                classes.mostMissed(id).stream()
                        .limit(MOST_MISSED_SHOWN)
                        .map(row -> new MissedQuestion(printed(questions, row.number()), row.missed(), row.takers()))
                        .toList());
    }

    @GET
    @Path("{id}/print")
    public TemplateInstance print(String id) {
        ExamClass paper = classes.own(viewer.require().id(), id);
        List<Question> questions = paper.questions();
        return Templates.classPaper(
                paper,
                IntStream.rangeClosed(1, questions.size())
                        .mapToObj(number -> printed(questions, number))
                        .toList());
    }

    @POST
    @Path("{id}/delete")
    public Response delete(String id) {
        classes.delete(viewer.require().id(), id);
        return Redirects.to("/exam/classes");
    }

    private PrintedQuestion printed(List<Question> questions, int number) {
        return PrintedQuestion.of(number, maker.solve(questions.get(number - 1)));
    }

    private TemplateInstance list(@Nullable String title, @Nullable String error) {
        return Templates.classes(
                viewer.principal().map(player -> ExamClass.madeBy(player.id())).orElse(List.of()), title, error);
    }

    private TemplateInstance invitation(ExamClass paper, @Nullable String name, @Nullable String error) {
        return Templates.classInvitation(
                paper,
                viewer.principal()
                        .flatMap(player -> classes.sittingOf(player.id(), paper.id))
                        .orElse(null),
                viewer.principal()
                        .filter(player -> player.id() == paper.makerId)
                        .isPresent(),
                name,
                error);
    }
}
