package io.quasigrid.site.player;

import java.security.Principal;

/** The player behind a request. */
public record Visitor(long id, String name, boolean registered, boolean admin) implements Principal {
    /** For {@code @RolesAllowed}: everyone with a sign-in, guests too. */
    public static final String PLAYER = "player";

    /** For {@code @RolesAllowed}: registered players. */
    public static final String MEMBER = "member";

    public static final String ADMIN = "admin";

    @Override
    public String getName() {
        return name;
    }
}
