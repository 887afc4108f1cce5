package io.quasigrid.site.core.language;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
import io.quasigrid.platform.language.RequestLanguage;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.player.Players;
import io.quasigrid.site.core.player.Viewer;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The page that every header links to. The form is not in the header, because error pages have no form token. */
@Path("/language")
@Produces(MediaType.TEXT_HTML)
class LanguagePage {
    private final Viewer viewer;
    private final Players players;

    LanguagePage(Viewer viewer, Players players) {
        this.viewer = viewer;
        this.players = players;
    }

    @GET
    public TemplateInstance show(@RestQuery @Nullable String next) {
        return Templates.choose(Languages.offered(), Redirects.localOrHome(next));
    }

    @POST
    public Response choose(@RestForm @Nullable String language, @RestForm @Nullable String next) {
        Language chosen = Languages.ofTag(language)
                .filter(Languages.offered()::contains)
                .orElseThrow(() -> Problem.badRequest(
                        Message.of("language.unknown").with("tags", Listing.or(Languages.offered()))));
        viewer.principal().ifPresent(player -> players.setLanguage(player.id(), chosen));
        RequestLanguage.choose(chosen);
        return Redirects.to(Redirects.localOrHome(next));
    }

    @CheckedTemplate(basePath = "core/language")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance choose(List<Language> languages, String next);
    }
}
