package io.quasigrid.site.pack.making;

/** How one square of an import was read from its file. */
public record ImportReading(String source, String reading) {}
