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

/** Who is making the current request. The cookie is looked up on first use, once a request. */
@Named("viewer")
@Singleton
public final class Viewer {
    private final CurrentIdentityAssociation association;
    private final CurrentVertxRequest request;

    Viewer(CurrentIdentityAssociation association, CurrentVertxRequest request) {
        this.association = association;
        this.request = request;
    }

    /** Empty for a stranger. */
    public Optional<PlayerPrincipal> principal() {
        SecurityIdentity identity = request.getCurrent().user() instanceof QuarkusHttpUser user
                ? user.getSecurityIdentity()
                : association.getIdentity();
        return identity.getPrincipal() instanceof PlayerPrincipal principal ? Optional.of(principal) : Optional.empty();
    }

    public PlayerPrincipal require() {
        return principal().orElseThrow(() -> Problem.unauthorized(Message.of("player.unknown")));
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

    public String getName() {
        return forPage().map(PlayerPrincipal::name).orElse("");
    }

    /** Empty if the database is down, because the page that reports the outage has a header too. */
    private Optional<PlayerPrincipal> forPage() {
        try {
            return principal();
        } catch (RuntimeException unknowable) {
            return Optional.empty();
        }
    }
}
