package io.quasigrid.site.pack.making;

/** A line of an import's report. */
public record Rejection(String source, String reason) {}
