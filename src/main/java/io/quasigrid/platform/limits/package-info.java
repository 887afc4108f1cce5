/**
 * Protects a node from too many requests. {@code AdmissionControl} queues or refuses every request by itself; features
 * call {@code RateLimits} and {@code ConcurrencyLimiter}. It owns no tables: all counts are in each node's memory.
 */
package io.quasigrid.platform.limits;
