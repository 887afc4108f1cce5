package io.quasigrid.site.pages;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.assets.Assets;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.web.Redirects;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.regex.Pattern;

/** What a browser needs to install the site and to open begun puzzles without a connection. */
@Path("/")
class WebAppFiles {
    private static final Pattern NEEDED_OFFLINE = Pattern.compile(
            "/(js/core/(play|board|site|games)/.*|css/(core/(site|components|board|clues|play|tints|finish|streak)|pages/home)\\.css|img/(.*\\.svg|icon-192\\.png))$");

    private static final String MANIFEST = """
            {
              "id": "/",
              "name": "Quasigrid",
              "short_name": "Quasigrid",
              "description": %s,
              "start_url": "/",
              "display": "standalone",
              "background_color": "#f8f5ee",
              "theme_color": "#f8f5ee",
              "icons": [
                {"src": "%s", "sizes": "192x192", "type": "image/png"},
                {"src": "%s", "sizes": "512x512", "type": "image/png", "purpose": "any maskable"}
              ]
            }
            """;

    private final Assets assets;
    private final ObjectMapper json;

    WebAppFiles(Assets assets, ObjectMapper json) {
        this.assets = assets;
        this.json = json;
    }

    /** Its text changes with the release and with the language, which makes a browser fetch its offline pages again. */
    @GET
    @Path("service-worker.js")
    @Produces("text/javascript")
    public String serviceWorker() throws JsonProcessingException {
        List<String> needed =
                assets.urls().stream().filter(NEEDED_OFFLINE.asPredicate()).toList();
        return "self.release = {version: '" + assets.version() + "', language: '"
                + Language.current().tag() + "', assets: " + json.writeValueAsString(needed) + "};\n"
                + "importScripts('" + assets.url("js/core/worker/worker.js") + "');\n";
    }

    @GET
    @Path("manifest.webmanifest")
    @Produces("application/manifest+json")
    public String manifest() throws JsonProcessingException {
        return MANIFEST.formatted(
                json.writeValueAsString(Message.of("site.summary")),
                assets.url("img/icon-192.png"),
                assets.url("img/icon-512.png"));
    }

    /** Browsers ask here for pages that name no icon, such as the feed and PDFs. */
    @GET
    @Path("favicon.ico")
    public Response favicon() {
        return Redirects.to(assets.url("img/icon-192.png"));
    }

    @GET
    @Path("offline")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance offline() {
        return Templates.offline();
    }
}
