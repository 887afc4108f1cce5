package io.quasigrid.site.pack.editing;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.book.PrintLayout;
import io.quasigrid.site.pack.book.PrintOptions;
import io.quasigrid.site.pack.files.PackExports;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** The page on which an editor shapes a pack's book or worksheets, and sees their first pages. */
@Path("/admin/packs/{id}/print")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.TEXT_HTML)
class PrintPage {
    private static final PrintOptions USUAL = PrintOptions.of(Map.of("layout", "book", "paper", "6x9"));

    private final PackEditor editor;
    private final PrintPreviews previews;
    private final PackExports exports;

    PrintPage(PackEditor editor, PrintPreviews previews, PackExports exports) {
        this.exports = exports;
        this.editor = editor;
        this.previews = previews;
    }

    @GET
    public TemplateInstance show(long id) {
        Pack pack = Pack.get(id).requireMade();
        PrintOptions options = pack.printOptions == null ? USUAL : PrintOptions.fromJson(pack.printOptions);
        try {
            return page(pack, options, previews.of(pack, options), null);
        } catch (Problem refusal) {
            // The saved options may no longer suit the pack, and the editor needs the form to change them.
            return page(pack, options, null, refusal.detail());
        }
    }

    /** Saves the options, and answers with a file if {@code download} names a format, or the cover. */
    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response save(long id, @RestForm @DefaultValue("") String download, MultivaluedMap<String, String> form) {
        Pack pack = Pack.get(id).requireMade();
        Map<String, String> typed = new HashMap<>();
        // A checkbox that is on by default is followed by a hidden field, which counts only if the box is off.
        form.keySet().forEach(name -> typed.put(name, form.getFirst(name)));
        PrintOptions options = PrintOptions.of(typed);
        return Forms.handle(
                () -> {
                    options.check();
                    editor.savePrintOptions(id, options);
                    if (download.isEmpty()) {
                        return Redirects.to("/admin/packs/" + id + "/print");
                    }
                    Response file = download.equals("cover")
                            ? exports.export(pack, "pdf", options.with("layout", PrintLayout.COVER))
                            : exports.export(pack, download, options);
                    editor.noteExport(id, download);
                    return file;
                },
                error -> page(pack, options, null, error));
    }

    private static TemplateInstance page(
            Pack pack, PrintOptions options, PrintPreviews.@Nullable Preview preview, @Nullable String error) {
        return Templates.print(
                pack,
                options.language() == null ? options.with("language", Language.preferred()) : options,
                Languages.offered(),
                preview,
                error);
    }
}
