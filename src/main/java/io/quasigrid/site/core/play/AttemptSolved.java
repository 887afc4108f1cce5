package io.quasigrid.site.core.play;

import java.time.Instant;

/** Event: fired exactly once for an attempt, within the transaction that saves its finishing move. */
public record AttemptSolved(Attempt attempt, Instant at) {}
