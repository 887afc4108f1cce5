package io.quasigrid.platform.database;

import io.quasigrid.engine.square.Square;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.sql.Types;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.mapper.RowMapperFactory;
import org.jdbi.v3.core.statement.StatementExceptions;

/**
 * Configures Jdbi, which is for SQL over sets of rows. It joins the current transaction if there is one, maps rows to
 * records by column name, and reads and writes {@link Square} columns.
 */
final class JdbiProducer {

    @Produces
    @Singleton
    Jdbi jdbi(DataSource dataSource) {
        Map<Class<?>, RecordMapper> mappers = new ConcurrentHashMap<>();
        RowMapperFactory records = (type, config) -> type instanceof Class<?> raw && raw.isRecord()
                ? Optional.of(mappers.computeIfAbsent(raw, RecordMapper::new))
                : Optional.empty();
        return Jdbi.create(dataSource)
                .registerRowMapper(records)
                .registerColumnMapper(Square.class, (row, column, context) -> Square.fromBytes(row.getBytes(column)))
                .registerArgument(new SquareArguments())
                // The default would copy bound values, password hashes among them, into the log.
                .configure(
                        StatementExceptions.class,
                        config -> config.setMessageRendering(StatementExceptions.MessageRendering.NONE));
    }

    private static final class SquareArguments extends AbstractArgumentFactory<Square> {
        SquareArguments() {
            super(Types.BINARY);
        }

        @Override
        protected Argument build(Square square, ConfigRegistry config) {
            return (position, statement, context) -> statement.setBytes(position, square.toBytes());
        }
    }
}
