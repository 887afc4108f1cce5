package io.quasigrid.platform.database;

import org.jspecify.annotations.Nullable;

/** An error in the configuration or environment that the operator can fix. Its message is one line. */
public final class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SetupException(String message) {
        this(message, null);
    }

    public SetupException(String message, @Nullable Throwable cause) {
        super(message.replaceAll("\\s*\\R\\s*", " "), cause);
    }
}
