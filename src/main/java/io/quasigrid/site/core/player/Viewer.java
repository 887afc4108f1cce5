package io.quasigrid.site.core.player;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says who is making the current request. The cookie is looked up on first use, and at most once in a request. */
@Named("viewer")
@Singleton
public final class Viewer {
    private final CurrentIdentityAssociation association;
    private final CurrentVertxRequest request;

    Viewer(CurrentIdentityAssociation association, CurrentVertxRequest request) {
        this.association = association;
        this.request = request;
    }

    /** Returns the player, or nothing if the caller is neither a guest nor signed in. */
    public Optional<PlayerPrincipal> principal() {
        SecurityIdentity identity = request.getCurrent().user() instanceof QuarkusHttpUser user
                ? user.getSecurityIdentity()
                : association.getIdentity();
        return identity.getPrincipal() instanceof PlayerPrincipal principal ? Optional.of(principal) : Optional.empty();
    }

    public PlayerPrincipal require() {
        return principal().orElseThrow(Viewer::refusalOfStranger);
    }

    /** Returns the 401 for a request that needs a player and names none. */
    public static Problem refusalOfStranger() {
        return Problem.unauthorized(Message.of("player.unknown"));
    }

    public boolean isKnown() {
        return forPage().isPresent();
    }

    public boolean isRegistered() {
        return forPage().filter(PlayerPrincipal::registered).isPresent();
    }

    public boolean isAdmin() {
        return forPage().filter(PlayerPrincipal::admin).isPresent();
    }

    public boolean isAdminAccount() {
        return forPage().filter(PlayerPrincipal::adminAccount).isPresent();
    }

    /** What the viewer must do to act as the admin that they are, or null if there is nothing to do. */
    public @Nullable Message getAdminRemedy() {
        return forPage().flatMap(player -> player.adminAccess().remedy()).orElse(null);
    }

    public String getName() {
        return forPage().map(PlayerPrincipal::name).orElse("");
    }

    /**
     * Treats the caller as a stranger if the database is down. The page that reports the outage asks who the viewer is
     * for its header, and must not fail too.
     */
    private Optional<PlayerPrincipal> forPage() {
        try {
            return principal();
        } catch (RuntimeException unknowable) {
            return Optional.empty();
        }
    }
}
