package io.quasigrid.site.training.sprint;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.site.competing.group.GroupRosters;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.training.learn.Slideshow;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.Cache;
import org.jspecify.annotations.Nullable;

/** The pages are not stored, so that the Back button never shows an old clock or an old best. */
@Path("/sprint")
@Produces(MediaType.TEXT_HTML)
@Blocking
@Cache(noStore = true)
class SprintPages {
    private static final int RECENT = 5;

    private final Sprints sprints;
    private final SprintQuestionLog log;
    private final SprintHistory history;
    private final GroupRosters rosters;
    private final Viewer viewer;
    private final ObjectMapper json;

    SprintPages(
            Sprints sprints,
            SprintQuestionLog log,
            SprintHistory history,
            GroupRosters rosters,
            Viewer viewer,
            ObjectMapper json) {
        this.sprints = sprints;
        this.log = log;
        this.history = history;
        this.rosters = rosters;
        this.viewer = viewer;
        this.json = json;
    }

    /** Rows and columns count from 1. */
    record Miss(int number, int row, int col, @Nullable Integer given, int answer, Slideshow explanation) {
        static Miss of(AskedQuestion question) {
            Candidate answer = question.answer();
            return new Miss(
                    question.number(),
                    answer.row() + 1,
                    answer.col() + 1,
                    question.given(),
                    answer.symbol(),
                    Slideshow.ofNextMove(question.decoded().board(), List.of()));
        }
    }

    record Result(int score, boolean timed, int right, boolean personalBest, List<Miss> misses) {}

    @GET
    public TemplateInstance index() {
        return viewer.principal()
                .map(player -> Templates.index(
                        history.bestsOf(player.id()),
                        history.of(player.id()).stream().limit(RECENT).toList(),
                        leadersOfGroups(player.id())))
                .orElseGet(() -> Templates.index(null, List.of(), List.of()));
    }

    /** The sprint while it runs, and then its result. */
    @GET
    @Path("/{id}")
    public TemplateInstance sprint(long id) throws JsonProcessingException {
        long playerId = viewer.require().id();
        Sprint sprint = sprints.own(playerId, id);
        SprintView view = sprints.viewOf(sprint);
        if (view.position() != null) {
            return Templates.running(sprint.timed(), json.writeValueAsString(view));
        }
        List<Miss> misses = log.from(id, 1).stream()
                .filter(AskedQuestion::isMiss)
                .map(Miss::of)
                .toList();
        Result result = new Result(
                sprint.score, sprint.timed(), sprint.answered - misses.size(), history.isPersonalBest(sprint), misses);
        return Templates.result(
                result, json.writeValueAsString(misses), history.bestsOf(playerId), leadersOfGroups(playerId));
    }

    @GET
    @Path("/groups/{id}")
    public TemplateInstance group(long id) {
        return Templates.group(bestsOf(rosters.one(id), viewer.require().id()));
    }

    private List<GroupBests> leadersOfGroups(long playerId) {
        return rosters.mine().stream()
                .map(group -> bestsOf(group, playerId).abridged())
                .filter(group -> !group.entries().isEmpty())
                .toList();
    }

    private GroupBests bestsOf(GroupRosters.Roster group, long playerId) {
        return GroupBests.of(
                group, history.bestsOf(List.copyOf(group.namesById().keySet())), playerId);
    }

    @CheckedTemplate(basePath = "training/sprint")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance index(
                SprintHistory.@Nullable Bests bests, List<SprintHistory.Summary> recent, List<GroupBests> groups);

        static native TemplateInstance running(boolean timed, String state);

        static native TemplateInstance result(
                Result result, String misses, SprintHistory.Bests bests, List<GroupBests> groups);

        static native TemplateInstance group(GroupBests group);
    }
}
