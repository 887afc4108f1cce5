package io.quasigrid.platform.database;

import java.lang.reflect.Constructor;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.StatementContext;

/** Maps rows to a record by column name. Jdbi's own mapper would repeat its reflection for every query. */
final class RecordMapper implements RowMapper<Object> {
    private final RowMapper<?> byConstructor;
    private final Map<List<String>, RowMapper<Object>> byColumns = new ConcurrentHashMap<>();

    RecordMapper(Class<?> record) {
        byConstructor = ConstructorMapper.of(canonicalConstructorOf(record));
    }

    private static Constructor<?> canonicalConstructorOf(Class<?> record) {
        return Arrays.stream(record.getDeclaredConstructors())
                .filter(constructor -> constructor.getParameterCount() == record.getRecordComponents().length)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Object map(ResultSet row, StatementContext context) throws SQLException {
        return specialize(row, context).map(row, context);
    }

    @Override
    public RowMapper<Object> specialize(ResultSet rows, StatementContext context) throws SQLException {
        ResultSetMetaData shape = rows.getMetaData();
        List<String> columns = new ArrayList<>();
        for (int column = 1; column <= shape.getColumnCount(); column++) {
            columns.add(shape.getColumnLabel(column));
        }
        RowMapper<Object> mapper = byColumns.get(columns);
        if (mapper == null) {
            mapper = byConstructor.specialize(rows, context)::map;
            byColumns.put(columns, mapper);
        }
        return mapper;
    }
}
