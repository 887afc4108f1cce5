package io.quasigrid.platform.database;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.QueryExecutor;

/** Tracks the pooled connections, so that queries blocked on an unresponsive database can be aborted. */
@Singleton
final class PoolConnections implements AgroalPoolInterceptor {
    private final Set<QueryExecutor> open = ConcurrentHashMap.newKeySet();

    @Override
    public void onConnectionCreate(Connection connection) {
        open.removeIf(QueryExecutor::isClosed);
        try {
            open.add(connection.unwrap(BaseConnection.class).getQueryExecutor());
        } catch (SQLException e) {
            throw new IllegalStateException("The pool holds a connection that is not PostgreSQL's.", e);
        }
    }

    void abortAll() {
        open.forEach(QueryExecutor::abort);
    }
}
