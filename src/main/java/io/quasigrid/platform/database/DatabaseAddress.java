package io.quasigrid.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.postgresql.Driver;

/** Where a PostgreSQL database is and how to sign in to it. An empty user or password is left to the URL. */
public record DatabaseAddress(String url, String user, String password) {
    /** Generous, because a JVM that has just started loads the driver within it. */
    private static final int LOGIN_TIMEOUT_SECONDS = 15;

    private static final String INVALID_AUTHORIZATION = "28";

    /** Opens a new connection outside the pool. */
    public Connection connect() throws SQLException {
        return connectWithin(LOGIN_TIMEOUT_SECONDS);
    }

    Connection connectWithin(int seconds) throws SQLException {
        Properties properties = new Properties();
        if (!user.isEmpty()) {
            properties.setProperty("user", user);
        }
        if (!password.isEmpty()) {
            properties.setProperty("password", password);
        }
        properties.setProperty("loginTimeout", Integer.toString(seconds));
        return new Driver().connect(url, properties);
    }

    void requireReachable() {
        // The driver would repeat a URL that it cannot parse, password and all.
        if (!url.matches("jdbc:postgresql:[^@?]*(\\?.*)?") || !isParsable()) {
            throw new SetupException(Database.URL_VARIABLE
                    + " must look like jdbc:postgresql://host:5432/database, with any parameters percent-encoded.");
        }
        try {
            connect().close();
        } catch (SQLException e) {
            String suspects = String.valueOf(e.getSQLState()).startsWith(INVALID_AUTHORIZATION)
                    ? Database.USER_VARIABLE + " and " + Database.PASSWORD_VARIABLE
                    : Database.URL_VARIABLE;
            throw new SetupException(
                    "Cannot reach the database at " + this + " (check " + suspects + "): " + e.getMessage(), e);
        }
    }

    private boolean isParsable() {
        Logger driverLog = new Driver().getParentLogger();
        Level level = driverLog.getLevel();
        driverLog.setLevel(Level.OFF);
        try {
            return Driver.parseURL(url, null) != null;
        } finally {
            driverLog.setLevel(level);
        }
    }

    /** The URL without its parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
