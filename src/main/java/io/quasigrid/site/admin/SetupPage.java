package io.quasigrid.site.admin;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.site.account.Accounts;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The page of a one-time admin link. A GET does not use the link up, so a link preview is harmless. */
@Path("/admin/setup")
@Produces(MediaType.TEXT_HTML)
class SetupPage {
    private final AdminSetup setup;

    SetupPage(AdminSetup setup) {
        this.setup = setup;
    }

    @GET
    public Response show(@RestQuery @DefaultValue("") String token) {
        return Forms.secret(form(token, Accounts.ADMIN_NAME, null));
    }

    @POST
    public Response redeem(
            @RestForm @DefaultValue("") String token,
            @RestForm @DefaultValue("") String name,
            @RestForm @Nullable String password) {
        return Forms.secret(Forms.handle(
                () -> {
                    Accounts.Credentials admin = setup.redeem(token, name, password);
                    return Response.ok(Templates.welcome(admin.name(), admin.recoveryCode()))
                            .build();
                },
                error -> form(token, name, error)));
    }

    private TemplateInstance form(String token, String typedName, @Nullable String error) {
        String lostName = setup.open(token).name();
        return Templates.setup(token, lostName != null, Objects.requireNonNullElse(lostName, typedName), error);
    }
}
