package io.quasigrid.site.core.player;

import io.quasigrid.engine.text.Message;
import java.time.Duration;
import java.util.Optional;

/** Whether a sign-in carries an admin's powers, and if an admin's does not, what it lacks. */
public enum AdminAccess {
    NOT_AN_ADMIN,
    NEEDS_RECENT_SIGN_IN,
    NEEDS_PASSKEY,
    GRANTED;

    /** Counted from the moment of signing in, however much the sign-in is used. */
    public static final Duration LIFETIME = Duration.ofHours(12);

    /** What an admin must do to get their powers back. It is empty if there is nothing to do. */
    public Optional<Message> remedy() {
        return switch (this) {
            case NOT_AN_ADMIN, GRANTED -> Optional.empty();
            case NEEDS_RECENT_SIGN_IN ->
                Optional.of(Message.of("player.admin.needsSignIn").with("hours", LIFETIME.toHours()));
            case NEEDS_PASSKEY ->
                Optional.of(Message.of("player.admin.needsPasskey")
                        .with("hours", LIFETIME.toHours())
                        .with("command", "recover-admin"));
        };
    }
}
