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

    /** As in the pool. The driver's own 10 s would use up the login's time on a dead host, before it tried the next. */
    private static final int SECONDS_FOR_EACH_HOST = 2;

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
        properties.setProperty("connectTimeout", Integer.toString(SECONDS_FOR_EACH_HOST));
        return new Driver().connect(url, properties);
    }

    /**
     * Checks that the database answers, and returns this address with the driver's parameters that it needs. Those
     * that the URL already has are kept.
     */
    DatabaseAddress checked() {
        // The driver would repeat a URL that it cannot parse, password and all.
        if (!url.matches("jdbc:postgresql:[^@?]*(\\?.*)?") || !isParsable()) {
            throw new SetupException(Database.URL_VARIABLE
                    + " must look like jdbc:postgresql://host:5432/database, with any parameters percent-encoded.");
        }
        // Given several hosts, the driver would otherwise take the first that answers, even a standby.
        DatabaseAddress primary = toString().contains(",") ? withDefault("targetServerType", "primary") : this;
        try (Connection connection = primary.connect()) {
            // A named prepared statement belongs to one session, and the next transaction may get another.
            return Sessions.areShared(connection, primary) ? primary.withDefault("prepareThreshold", "0") : primary;
        } catch (SQLException e) {
            String suspects = String.valueOf(e.getSQLState()).startsWith(INVALID_AUTHORIZATION)
                    ? Database.USER_VARIABLE + " and " + Database.PASSWORD_VARIABLE
                    : Database.URL_VARIABLE;
            throw new SetupException(
                    "Cannot reach the database at " + this + " (check " + suspects + "): " + e.getMessage(), e);
        }
    }

    /** Throws a one-line error for a standby, or a database that is otherwise read-only. */
    public void requireWritable() {
        try (Connection connection = connect()) {
            Sessions.requireWritable(connection);
        } catch (SQLException e) {
            throw new SetupException(
                    "Cannot write to the database at " + this + " (check " + Database.URL_VARIABLE + "): "
                            + e.getMessage(),
                    e);
        }
    }

    private DatabaseAddress withDefault(String parameter, String value) {
        return url.matches(".*[?&]" + parameter + "=.*")
                ? this
                : new DatabaseAddress(url + (url.contains("?") ? "&" : "?") + parameter + "=" + value, user, password);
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
