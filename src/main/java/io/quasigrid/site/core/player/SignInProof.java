package io.quasigrid.site.core.player;

/** How a player proved who they are when they signed in. The names are stored. */
public enum SignInProof {
    /** A password or a recovery code, or nothing for a guest. */
    ORDINARY,

    PASSKEY,

    /** A one-time admin link, which only someone with access to the server can print. */
    ADMIN_LINK
}
