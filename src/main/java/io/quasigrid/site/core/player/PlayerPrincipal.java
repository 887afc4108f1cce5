package io.quasigrid.site.core.player;

import java.security.Principal;
import java.util.Optional;

/** The signed-in player of a request, guest or registered. A "stranger" is a visitor with no sign-in. */
public record PlayerPrincipal(long id, String name, boolean registered, boolean admin) implements Principal {
    /** For {@code @RolesAllowed}: everyone with a sign-in, guests too. */
    public static final String PLAYER = "player";

    /** For {@code @RolesAllowed}: registered players. */
    public static final String MEMBER = "member";

    public static final String ADMIN = "admin";

    /** No player has this id, so a query for a stranger's rows finds none. */
    public static final long STRANGER = 0;

    public static long idOf(Optional<PlayerPrincipal> principal) {
        return principal.map(PlayerPrincipal::id).orElse(STRANGER);
    }

    @Override
    public String getName() {
        return name;
    }
}
