package io.quasigrid.platform.limits;

import io.quasigrid.engine.text.Message;
import java.time.Duration;

/**
 * Describes a rate limit as a token bucket, which holds {@code count} tokens and is refilled evenly over {@code
 * period}. A caller who has run out is shown {@code refusal}, a sentence such as "Too many requests."
 */
public record Limit(Message refusal, int count, Duration period) {
    /** Makes a limit for the admin pages, which are not translated. Its refusal is "Too many " and {@code what}. */
    public Limit(String what, int count, Duration period) {
        this(Message.verbatim("Too many " + what + "."), count, period);
    }
}
