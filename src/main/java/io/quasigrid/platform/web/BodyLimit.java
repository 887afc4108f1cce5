package io.quasigrid.platform.web;

/** Produce one as a bean to let the routes under {@code pathPrefix} take larger bodies than the rest. */
public record BodyLimit(String pathPrefix, long bytes) {}
