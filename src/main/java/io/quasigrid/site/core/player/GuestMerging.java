package io.quasigrid.site.core.player;

/** Event: a guest signed in to an account. Whatever is still the guest's after the observers have run is deleted. */
public record GuestMerging(long guestId, long accountId) {
    /** The priority at which attempts move to the account. Observers of the default priority run after that. */
    public static final int ATTEMPTS = 1000;
}
