package io.quasigrid.site.admin.moderation;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.admin.AuditLog;
import io.quasigrid.site.competing.leaderboard.HeldResult;
import io.quasigrid.site.competing.leaderboard.HeldResults;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.player.PlayerPrincipal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** The page on which admins approve or reject results that were suspiciously fast. */
@Path("/admin/held")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.TEXT_HTML)
class HeldPage {
    private static final int SHOWN = 50;

    private final HeldResults held;
    private final AuditLog audit;

    HeldPage(HeldResults held, AuditLog audit) {
        this.held = held;
        this.audit = audit;
    }

    @GET
    public TemplateInstance show() {
        return Templates.held(held.oldest(SHOWN).stream().map(Row::new).toList(), held.count());
    }

    @POST
    @Path("{attemptId}/approve")
    @Transactional
    public Response approve(long attemptId) {
        return logged("Approved a held result", held.approve(attemptId));
    }

    @POST
    @Path("{attemptId}/reject")
    @Transactional
    public Response reject(long attemptId) {
        return logged("Rejected a held result", held.reject(attemptId));
    }

    private Response logged(String action, HeldResult result) {
        audit.add(
                action,
                "“" + result.name() + "” (player " + result.playerId() + "), puzzle " + result.puzzleId() + " in "
                        + Figures.time(result.millis()));
        return Redirects.to("/admin/held");
    }

    record Row(HeldResult result) {
        public double seconds() {
            return result.millis() / 1000.0;
        }

        public double secondsACell() {
            return seconds() / result.holes();
        }
    }
}
