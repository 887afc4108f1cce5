package io.quasigrid.platform.database;

import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Plain JDBC for the hot path: the statements of moves and hints, where Jdbi's set-up for each statement costs about a
 * fifth of the server's time. It joins the current transaction if there is one. Use Panache or Jdbi elsewhere.
 */
@Singleton
public final class HotSql {
    private final DataSource pool;

    HotSql(DataSource pool) {
        this.pool = pool;
    }

    public <T> List<T> select(String sql, RowReader<T> reader, @Nullable Object... arguments) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet row = bound(statement, arguments).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (row.next()) {
                found.add(reader.read(row));
            }
            return found;
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    /** The number of rows changed. */
    public int update(String sql, @Nullable Object... arguments) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            return bound(statement, arguments).executeUpdate();
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    private static PreparedStatement bound(PreparedStatement statement, @Nullable Object[] arguments)
            throws SQLException {
        for (int index = 0; index < arguments.length; index++) {
            Object value = arguments[index];
            statement.setObject(index + 1, value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
        }
        return statement;
    }

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }
}
