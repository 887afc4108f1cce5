package io.quasigrid.site.core.practice;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Redirects;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Path("/practice")
@Produces(MediaType.TEXT_HTML)
@Blocking
class PracticePages {
    private final PracticePuzzleSelector selector;

    PracticePages(PracticePuzzleSelector selector) {
        this.selector = selector;
    }

    @CheckedTemplate(basePath = "core/practice")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance choose(PracticeForm form, @Nullable String error);
    }

    @GET
    public TemplateInstance choose(UriInfo address) {
        PracticeRequest request = PracticeRequest.of(address.getQueryParameters());
        return Templates.choose(
                new PracticeForm(request.game(), request.spec()),
                PracticeMenu.refusal(request).orElse(null));
    }

    /** A GET, so that "another like this" can be a link. A puzzle that a crawler asks for is deleted later. */
    @GET
    @Path("/new")
    public Response deal(UriInfo address) {
        PracticeRequest request = PracticeRequest.of(address.getQueryParameters());
        Optional<String> refusal = PracticeMenu.refusal(request);
        if (refusal.isPresent()) {
            return Response.status(Response.Status.BAD_REQUEST)
                    .entity(Templates.choose(new PracticeForm(request.game(), request.spec()), refusal.get()))
                    .build();
        }
        long id = selector.deal(request);
        return Redirects.to(
                address.getQueryParameters().containsKey("worksheet")
                        ? "/practice/" + id + "/worksheet"
                        : "/play/" + id);
    }
}
