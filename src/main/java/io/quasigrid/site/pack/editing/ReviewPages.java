package io.quasigrid.site.pack.editing;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.making.ImportVerifier;
import io.quasigrid.site.pack.making.PackMaker;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** The list of packs, and the page on which one is watched, reviewed and published. */
@Path("/admin/packs")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.TEXT_HTML)
class ReviewPages {
    private static final int PACKS_A_PAGE = 30;

    private final PackReviewQueries queries;
    private final PackEditor editor;
    private final PackMaker maker;
    private final DailyScheduler scheduler;
    private final ImportVerifier verifier;

    ReviewPages(
            PackReviewQueries queries,
            PackEditor editor,
            PackMaker maker,
            DailyScheduler scheduler,
            ImportVerifier verifier) {
        this.scheduler = scheduler;
        this.queries = queries;
        this.editor = editor;
        this.maker = maker;
        this.verifier = verifier;
    }

    @GET
    public TemplateInstance list(@RestQuery int page) {
        Paging paging = new Paging(page, PACKS_A_PAGE, (int) Pack.count());
        return Templates.packs(queries.newestFirst(paging), paging);
    }

    @GET
    @Path("{id}")
    public TemplateInstance show(long id, @RestQuery int page) {
        Pack pack = Pack.get(id);
        return pack.isBeingMade()
                ? Templates.making(pack)
                : Templates.review(queries.review(pack, page), new PackText(pack.title, pack.description), null);
    }

    @GET
    @Path("{id}/rejections")
    public TemplateInstance rejections(long id) {
        return Templates.rejections(Pack.get(id).requireMade(), verifier.leftOut(id), verifier.readings(id));
    }

    @POST
    @Path("{id}/text")
    public Response retitle(
            long id, @RestForm @DefaultValue("") String title, @RestForm @DefaultValue("") String description) {
        return Forms.handle(
                () -> {
                    editor.retitle(id, PackText.parse(title, description));
                    return toPack(id);
                },
                error -> Templates.review(queries.review(Pack.get(id), 1), new PackText(title, description), error));
    }

    @POST
    @Path("{id}/cancel")
    public Response cancel(long id) {
        maker.cancel(id);
        return toPack(id);
    }

    @POST
    @Path("{id}/publish")
    public Response publish(long id) {
        editor.publish(id);
        return toPack(id);
    }

    @POST
    @Path("{id}/archive")
    public Response archive(long id) {
        editor.archive(id);
        return toPack(id);
    }

    @POST
    @Path("{id}/sort")
    public Response sort(long id, @RestForm @DefaultValue("grade") String by) {
        editor.sort(id, SectionForm.choice(SortOrder.values(), by, "way to sort"));
        return toPuzzle(id, 1);
    }

    @POST
    @Path("{id}/delete")
    public Response delete(long id) {
        editor.delete(id);
        return Redirects.to("/admin/packs");
    }

    @POST
    @Path("{id}/puzzles/{puzzleId}/replace")
    public Response replace(long id, long puzzleId) {
        return toPuzzle(id, editor.replace(id, puzzleId));
    }

    @POST
    @Path("{id}/puzzles/{puzzleId}/remove")
    public Response remove(long id, long puzzleId) {
        return toPuzzle(id, Math.max(1, editor.remove(id, puzzleId) - 1));
    }

    @POST
    @Path("{id}/puzzles/{puzzleId}/move")
    public Response move(long id, long puzzleId, @RestForm int to) {
        editor.move(id, puzzleId, to);
        return toPuzzle(id, to);
    }

    @POST
    @Path("{id}/puzzles/{puzzleId}/daily")
    public Response makeDaily(long id, long puzzleId, @RestForm @DefaultValue("") String day) {
        LocalDate date = scheduler.parseDay(day);
        scheduler.schedule(id, puzzleId, date);
        return Redirects.to("/admin/calendar/" + date);
    }

    private static Response toPack(long id) {
        return Redirects.to("/admin/packs/" + id);
    }

    private static Response toPuzzle(long id, int position) {
        return Redirects.to(
                "/admin/packs/" + id + "?page=" + PackReviewQueries.pageOf(position) + "#puzzle-" + position);
    }
}
