package io.quasigrid.platform.limits;

import java.time.Duration;

/**
 * A token bucket of {@code count} tokens, refilled evenly over {@code period}. {@code what} completes the message "Too
 * many ...".
 */
public record Limit(String what, int count, Duration period) {}
