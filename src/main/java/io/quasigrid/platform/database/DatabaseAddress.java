package io.quasigrid.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.postgresql.Driver;

/** Where a PostgreSQL database is and how to sign in to it. An empty user or password is left to the URL. */
public record DatabaseAddress(String url, String user, String password) {
    /** Generous, because a JVM that has just started loads the driver within it. */
    private static final int LOGIN_TIMEOUT_SECONDS = 15;

    /** A connection of its own, outside the pool. */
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
        Connection connection = new Driver().connect(url, properties);
        if (connection == null) {
            throw new SQLException("The URL must look like jdbc:postgresql://host:5432/database.");
        }
        return connection;
    }

    void requireReachable() {
        try {
            connect().close();
        } catch (SQLException e) {
            String reason = String.valueOf(e.getMessage()).replace(url, toString());
            throw new SetupException("Cannot reach the database at " + this + ": " + reason, e);
        }
    }

    /** The URL without its parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
