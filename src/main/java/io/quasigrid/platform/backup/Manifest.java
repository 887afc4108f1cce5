package io.quasigrid.platform.backup;

import java.util.List;
import java.util.Map;

/**
 * The table of contents of a backup. The zip holds it as manifest.json, and each table in PostgreSQL's COPY text format.
 *
 * @param schemaVersion the last migration that the database had
 * @param sequences the last value of each sequence that has been used, so that no id is given twice
 */
public record Manifest(int format, String schemaVersion, List<Table> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    public long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }

    /** Rows are in the order of the primary key, so equal data has an equal hash. */
    public record Table(String name, List<String> columns, long rows, String sha256) {}

    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }
}
