package io.quasigrid.site.core.player;

import java.security.Principal;
import java.util.Optional;

/** The signed-in player of a request, guest or registered. A "stranger" is a visitor with no sign-in. */
public record PlayerPrincipal(long id, String name, boolean registered, AdminAccess adminAccess) implements Principal {
    /** For {@code @RolesAllowed}: everyone with a sign-in, guests too. */
    public static final String PLAYER = "player";

    /** For {@code @RolesAllowed}: registered players. */
    public static final String MEMBER = "member";

    /** For {@code @RolesAllowed}: admins whose sign-in carries their powers. */
    public static final String ADMIN = "admin";

    /** No player has this id, so a query for a stranger's rows finds none. */
    public static final long STRANGER = 0;

    public static long idOf(Optional<PlayerPrincipal> principal) {
        return principal.map(PlayerPrincipal::id).orElse(STRANGER);
    }

    /** Whether this request has an admin's powers. */
    public boolean admin() {
        return adminAccess == AdminAccess.GRANTED;
    }

    /** Whether the account is an admin's, even if they must sign in again to act as one. */
    public boolean adminAccount() {
        return adminAccess != AdminAccess.NOT_AN_ADMIN;
    }

    @Override
    public String getName() {
        return name;
    }
}
