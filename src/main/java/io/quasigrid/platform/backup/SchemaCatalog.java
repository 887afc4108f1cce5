package io.quasigrid.platform.backup;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/**
 * Lists the schema's tables, columns, keys and sequences from PostgreSQL's system catalogs, so that a new table is
 * backed up without a change to this code.
 */
record SchemaCatalog(Handle sql) {
    static final String HISTORY = "flyway_schema_history";

    static String quoted(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    static String quoted(List<String> identifiers) {
        return identifiers.stream().map(SchemaCatalog::quoted).collect(Collectors.joining(", "));
    }

    /** All the tables, including Flyway's history table. */
    List<String> tables() {
        return strings("SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1");
    }

    List<String> columnsOf(String table) {
        return strings("""
                SELECT attname FROM pg_attribute
                WHERE attrelid = to_regclass(?) AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
                ORDER BY attnum""", quoted(table));
    }

    /** The primary key or, without one, all the columns. */
    List<String> sortKeyOf(String table) {
        List<String> key = strings("""
                SELECT a.attname FROM pg_constraint c
                CROSS JOIN unnest(c.conkey) WITH ORDINALITY AS k (attnum, place)
                JOIN pg_attribute a ON a.attrelid = c.conrelid AND a.attnum = k.attnum
                WHERE c.conrelid = to_regclass(?) AND c.contype = 'p' ORDER BY k.place""", quoted(table));
        return key.isEmpty() ? columnsOf(table) : key;
    }

    Map<String, Long> sequences() {
        return sql.select("""
                        SELECT sequencename, last_value FROM pg_sequences
                        WHERE schemaname = current_schema() AND last_value IS NOT NULL""")
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max, TreeMap::new));
    }

    List<ForeignKey> foreignKeys() {
        return sql.select("""
                        SELECT t.relname, c.conname, pg_get_constraintdef(c.oid)
                        FROM pg_constraint c JOIN pg_class t ON t.oid = c.conrelid
                        JOIN pg_namespace n ON n.oid = t.relnamespace
                        WHERE c.contype = 'f' AND n.nspname = current_schema()""")
                .map((row, context) -> new ForeignKey(row.getString(1), row.getString(2), row.getString(3)))
                .list();
    }

    String schemaVersion() {
        return strings("SELECT version FROM " + HISTORY + " WHERE success ORDER BY installed_rank DESC LIMIT 1")
                .get(0);
    }

    private List<String> strings(String query, Object... arguments) {
        return sql.select(query, arguments).mapTo(String.class).list();
    }

    record ForeignKey(String table, String name, String definition) {}
}
