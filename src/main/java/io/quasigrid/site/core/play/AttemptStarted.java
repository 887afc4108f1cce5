package io.quasigrid.site.core.play;

import java.time.Instant;

/** Event: fired exactly once for an attempt, within the transaction that inserts it. */
public record AttemptStarted(long attemptId, Instant at) {}
