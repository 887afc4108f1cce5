package io.quasigrid.site.pack.editing;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.game.Games;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.pack.files.Uploads;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;

@Path("/admin/packs/import")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.TEXT_HTML)
class ImportPage {
    private final Importer importer;

    ImportPage(Importer importer) {
        this.importer = importer;
    }

    @GET
    public TemplateInstance show() {
        return Templates.upload("", "", Games.all(), null);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(
            @RestForm List<FileUpload> files,
            @RestForm @DefaultValue("") String title,
            @RestForm @DefaultValue("") String description,
            @RestForm @DefaultValue("detect") String zero,
            @RestForm @DefaultValue("detect") String layout,
            @RestForm @DefaultValue("") String rules) {
        List<Uploads.Upload> uploads = files.stream()
                .filter(file -> file.fileName() != null && !file.fileName().isEmpty())
                .map(file -> new Uploads.Upload(file.fileName(), file.uploadedFile()))
                .toList();
        return Forms.handle(
                () -> Redirects.to("/admin/packs/" + importer.start(uploads, title, description, zero, layout, rules)),
                error -> Templates.upload(title, description, Games.all(), error));
    }
}
