package io.quasigrid.site.account;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Players;
import io.quasigrid.site.core.player.SignIns;
import io.quasigrid.site.core.player.Viewer;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/account")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(PlayerPrincipal.PLAYER)
class SettingsPage {
    private static final Map<String, Message> NOTICES = Map.of(
            "name",
            Message.of("account.saved.name"),
            "hidden",
            Message.of("account.saved.hidden"),
            "shown",
            Message.of("account.saved.shown"),
            "password",
            Message.of("account.saved.password"),
            "passkey",
            Message.of("account.saved.passkey"),
            "passkey-removed",
            Message.of("account.saved.passkeyRemoved"));

    private final AccountSettings settings;
    private final Viewer viewer;
    private final Players players;
    private final SignIns signIns;
    private final PasskeySettings passkeys;

    SettingsPage(AccountSettings settings, Viewer viewer, Players players, SignIns signIns, PasskeySettings passkeys) {
        this.settings = settings;
        this.viewer = viewer;
        this.players = players;
        this.signIns = signIns;
        this.passkeys = passkeys;
    }

    @GET
    public TemplateInstance show(@RestQuery @Nullable String saved) {
        return page(saved == null ? null : NOTICES.get(saved), null);
    }

    @POST
    @Path("name")
    @RolesAllowed(PlayerPrincipal.MEMBER)
    public Response rename(@RestForm @Nullable String name) {
        return change(() -> settings.rename(name), "/account?saved=name");
    }

    @POST
    @Path("visibility")
    public Response setVisibility(@RestForm boolean hidden) {
        return change(() -> settings.setHidden(hidden), "/account?saved=" + (hidden ? "hidden" : "shown"));
    }

    @POST
    @Path("password")
    @RolesAllowed(PlayerPrincipal.MEMBER)
    public Response changePassword(@RestForm @Nullable String current, @RestForm @Nullable String password) {
        return change(() -> settings.changePassword(current, password), "/account?saved=password");
    }

    @POST
    @Path("recovery-code")
    @RolesAllowed(PlayerPrincipal.MEMBER)
    public Response newRecoveryCode(@RestForm @Nullable String password) {
        return Forms.handle(
                () -> Templates.showCode(settings.newRecoveryCode(password), "/account"), error -> page(null, error));
    }

    @POST
    @Path("passkeys")
    @RolesAllowed(PlayerPrincipal.MEMBER)
    public Response addPasskey(@RestForm @Nullable String label, @RestForm @Nullable String credential) {
        return change(() -> passkeys.add(label, credential), "/account?saved=passkey");
    }

    @POST
    @Path("passkeys/remove")
    @RolesAllowed(PlayerPrincipal.MEMBER)
    public Response removePasskey(@RestForm long id, @RestForm @Nullable String password) {
        return change(() -> passkeys.remove(id, password), "/account?saved=passkey-removed");
    }

    @POST
    @Path("sign-out-everywhere")
    @RolesAllowed(PlayerPrincipal.MEMBER)
    public Response signOutEverywhere() {
        return change(settings::signOutEverywhere, "/sign-in");
    }

    @POST
    @Path("delete")
    public Response delete(@RestForm @Nullable String password) {
        return change(() -> settings.delete(password), "/");
    }

    private Response change(Runnable action, String onward) {
        return Forms.handle(
                () -> {
                    action.run();
                    return Redirects.to(onward);
                },
                error -> page(null, error));
    }

    private TemplateInstance page(@Nullable Message notice, @Nullable String error) {
        long id = viewer.require().id();
        return Templates.settings(players.get(id), signIns.deviceCount(id), passkeys.list(), notice, error);
    }
}
