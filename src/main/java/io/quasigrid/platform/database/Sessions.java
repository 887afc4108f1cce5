package io.quasigrid.platform.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Finds out what kind of PostgreSQL session is behind a connection. */
final class Sessions {
    private static final int TRIALS = 10;
    private static final String BACKEND = "SELECT pg_backend_pid()";

    private Sessions() {}

    /** Throws an {@linkplain Outages outage} if the server does not answer, or is a standby or otherwise read-only. */
    static void requireWritable(Connection connection) throws SQLException {
        if (ask(connection, "SHOW transaction_read_only").equals("on")) {
            throw new SQLException("The server is read-only.", Outages.READ_ONLY);
        }
    }

    /**
     * Whether a pooler lends sessions for one transaction at a time, as PgBouncer does in transaction mode. No pooler
     * says so, but it shows when a connection changes its backend process, or has the same one as another connection.
     */
    static boolean areShared(Connection connection, DatabaseAddress address) throws SQLException {
        try (Connection other = address.connect()) {
            String own = ask(connection, BACKEND);
            for (int trial = 0; trial < TRIALS; trial++) {
                if (!ask(connection, BACKEND).equals(own) || ask(other, BACKEND).equals(own)) {
                    return true;
                }
            }
            return false;
        }
    }

    private static String ask(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getString(1);
        }
    }
}
