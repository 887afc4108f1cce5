/**
 * Protects a node from too many requests. {@code AdmissionControl} is a filter that sees requests without any help from
 * the features, whereas a feature calls {@code RateLimits} and {@code ConcurrencyLimiter} for its own limits. This
 * package owns no tables, because each node keeps its counts in memory.
 */
package io.quasigrid.platform.limits;
