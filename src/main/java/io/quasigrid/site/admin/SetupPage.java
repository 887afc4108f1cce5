package io.quasigrid.site.admin;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.account.Accounts;
import io.quasigrid.site.account.FailedSignInLog;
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
    private final FailedSignInLog failures;

    SetupPage(AdminSetup setup, FailedSignInLog failures) {
        this.failures = failures;
        this.setup = setup;
    }

    @GET
    public TemplateInstance show(@RestQuery @DefaultValue("") String token) {
        return form(token, Accounts.ADMIN_NAME, null);
    }

    @POST
    public Response redeem(
            @RestForm @DefaultValue("") String token,
            @RestForm @DefaultValue("") String name,
            @RestForm @Nullable String password) {
        return Forms.handle(
                () -> {
                    Accounts.Credentials admin = setup.redeem(token, name, password);
                    return Response.ok(Templates.welcome(admin.name(), admin.recoveryCode()))
                            .build();
                },
                error -> form(token, name, error));
    }

    private TemplateInstance form(String token, String typedName, @Nullable String error) {
        String lostName;
        try {
            lostName = setup.open(token).name();
        } catch (Problem refusal) {
            failures.add(FailedSignInLog.Reason.ADMIN_LINK, null);
            throw refusal;
        }
        return Templates.setup(token, lostName != null, Objects.requireNonNullElse(lostName, typedName), error);
    }
}
