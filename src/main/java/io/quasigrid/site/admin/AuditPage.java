package io.quasigrid.site.admin;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.core.player.PlayerPrincipal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/admin/audit")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.TEXT_HTML)
class AuditPage {
    private static final int PAGE_SIZE = 50;

    private final AuditLog log;

    AuditPage(AuditLog log) {
        this.log = log;
    }

    @GET
    public TemplateInstance show(@RestQuery int page) {
        Paging paging = new Paging(page, PAGE_SIZE, log.size());
        return Templates.audit(log.newestFirst(paging), paging);
    }
}
