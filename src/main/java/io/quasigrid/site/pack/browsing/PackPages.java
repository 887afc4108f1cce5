package io.quasigrid.site.pack.browsing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.competing.leaderboard.Leaderboards;
import io.quasigrid.site.competing.leaderboard.Ranking;
import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackAccessPolicy;
import io.quasigrid.site.pack.book.BookStyle;
import io.quasigrid.site.pack.book.PrintOptions;
import io.quasigrid.site.pack.files.PackExports;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Packs, for players. */
@Path("/packs")
@Produces(MediaType.TEXT_HTML)
public class PackPages {
    private static final int PACKS_A_PAGE = 24;
    private static final int PUZZLES_A_PAGE = 120;

    /** Files are made one at a time, so a long book would keep everyone else waiting. */
    private static final int MAX_PRINTED = 500;

    static final Limit PRINTS = new Limit(Message.of("pack.print.tooMany"), 40, Duration.ofHours(1));

    private final PackCatalogue catalogue;
    private final PackAccessPolicy access;
    private final PackExports exports;
    private final Leaderboards leaderboards;
    private final Viewer viewer;
    private final RateLimits limits;

    PackPages(
            PackCatalogue catalogue,
            PackAccessPolicy access,
            PackExports exports,
            Leaderboards leaderboards,
            Viewer viewer,
            RateLimits limits) {
        this.catalogue = catalogue;
        this.access = access;
        this.exports = exports;
        this.leaderboards = leaderboards;
        this.viewer = viewer;
        this.limits = limits;
    }

    @GET
    public TemplateInstance list(@RestQuery int page) {
        Paging paging = new Paging(page, PACKS_A_PAGE, catalogue.count(playerId()));
        return Templates.list(catalogue.newestFirst(playerId(), paging), paging);
    }

    @GET
    @Path("{id}")
    public TemplateInstance show(long id, @RestQuery int page) {
        Pack pack = access.visible(id, viewer.principal()).requireMade();
        PackCatalogue.Progress progress = catalogue.progress(id, playerId());
        Paging paging = new Paging(page, PUZZLES_A_PAGE, progress.total());
        Optional<String> next = access.nextUrl(id, Math.max(0, progress.unfinished() - 1), viewer.principal());
        return Templates.pack(
                pack, access.isCourse(id), progress, next.orElse(null), catalogue.runs(id, playerId(), paging), paging);
    }

    @GET
    @Path("{id}/leaderboard")
    public TemplateInstance leaderboard(long id, @RestQuery @DefaultValue("1") int page) {
        return Templates.leaderboard(access.visible(id, viewer.principal()), leaderboards.ofPack(id, page));
    }

    @GET
    @Path("{id}/print")
    @Produces(MediaType.WILDCARD)
    public Response print(
            long id,
            @RestQuery @Nullable String paper,
            @RestQuery @Nullable String perPage,
            @RestQuery @DefaultValue("1") int from,
            @RestQuery @DefaultValue("" + Pack.MAX_PUZZLES) int to) {
        Pack pack = access.visible(id, viewer.principal());
        BookStyle style = PrintOptions.of(Map.of("layout", "booklet", "solutions", "false"))
                .with("paper", paper)
                .with("perPage", perPage)
                .style(null);
        if (from > to) {
            throw Problem.badRequest(Message.of("pack.print.backwards"));
        }
        long last =
                Math.min(to, catalogue.progress(id, PlayerPrincipal.STRANGER).total());
        if (last - Math.max(from, 1) >= MAX_PRINTED) {
            throw Problem.badRequest(Message.of("pack.print.tooLong").with("most", MAX_PRINTED));
        }
        limits.perAddress(PRINTS);
        return exports.pdf(pack.textIn(style.language()), () -> exports.printed(pack, from, to), style);
    }

    private long playerId() {
        return PlayerPrincipal.idOf(viewer.principal());
    }

    @CheckedTemplate(basePath = "pack")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance list(List<PackCatalogue.Card> cards, Paging paging);

        static native TemplateInstance pack(
                Pack pack,
                boolean course,
                PackCatalogue.Progress progress,
                @Nullable String nextUrl,
                List<PackCatalogue.Run> runs,
                Paging paging);

        static native TemplateInstance leaderboard(Pack pack, Ranking ranking);
    }
}
