package io.quasigrid.platform.limits;

import java.time.Duration;

/** A burst of {@code count}, refilled evenly over {@code period}. {@code what} completes "Too many ...". */
public record Limit(String what, int count, Duration period) {}
