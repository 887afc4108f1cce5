package io.quasigrid.site.account;

import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.PlayerPrincipal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The first step of adding or using a passkey. The page's script then sends the device's answer in a form. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
class PasskeyApi {
    private final PasskeySettings settings;
    private final PasskeyVerifier verifier;

    PasskeyApi(PasskeySettings settings, PasskeyVerifier verifier) {
        this.settings = settings;
        this.verifier = verifier;
    }

    @POST
    @Path("/account/passkey-options")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(PlayerPrincipal.MEMBER)
    @Operation(summary = "WebAuthn's options for adding a passkey, with a challenge that is good once")
    public PasskeyVerifier.CreationOptions creationOptions(@Nullable PasswordConfirmation body) {
        return settings.beginAdding(Problem.requiredBody(body).password());
    }

    @POST
    @Path("/session/passkey-options")
    @Operation(summary = "WebAuthn's options for signing in with a passkey, with a challenge that is good once")
    public PasskeyVerifier.RequestOptions requestOptions() {
        return verifier.requestOptions();
    }

    record PasswordConfirmation(@Nullable String password) {}
}
