package io.quasigrid.platform.database;

import org.jspecify.annotations.Nullable;

/** Something that whoever runs the site must put right. The message says what, in one line. */
public final class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SetupException(String message) {
        this(message, null);
    }

    public SetupException(String message, @Nullable Throwable cause) {
        super(message.replaceAll("\\s*\\R\\s*", " "), cause);
    }
}
