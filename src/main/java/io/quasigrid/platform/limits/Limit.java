package io.quasigrid.platform.limits;

import io.quasigrid.engine.text.Message;
import java.time.Duration;

/** A token bucket of {@code count} tokens, refilled evenly over {@code period}. {@code refusal} says "Too many ...". */
public record Limit(Message refusal, int count, Duration period) {
    /** For what only admins do, in English. {@code what} completes "Too many ...". */
    public Limit(String what, int count, Duration period) {
        this(Message.verbatim("Too many " + what + "."), count, period);
    }
}
