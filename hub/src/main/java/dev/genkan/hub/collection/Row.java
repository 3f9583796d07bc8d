package dev.genkan.hub.collection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.genkan.validation.Sent;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a row by column, without its owner. */
public record Row(@JsonValue Map<String, @Nullable Object> values) {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Row {
        values.replaceAll((column, value) -> plain(value));
    }

    public static Row empty() {
        return new Row(new LinkedHashMap<>());
    }

    /** Sets a column and returns this row. A flag becomes 0 or 1, and a time its milliseconds. */
    public Row set(String column, @Nullable Object value) {
        values.put(column, plain(value));
        return this;
    }

    public long number(String column) {
        return (Long) requireNonNull(values.get(column), column);
    }

    public String text(String column) {
        return (String) requireNonNullElse(values.get(column), "");
    }

    public boolean flag(String column) {
        return values.get(column) instanceof Long number && number != 0;
    }

    /** Sets a column if the field was sent; to the cleared value if it was sent as null. */
    public <T> Row set(String column, Sent<T> field, T cleared) {
        return field.isPresent() ? set(column, field.orElse(cleared, cleared)) : this;
    }

    /** A copy with the other row's columns laid over these. */
    public Row with(Row changes) {
        Row copy = new Row(new LinkedHashMap<>(values));
        copy.values.putAll(changes.values);
        return copy;
    }

    public static Row read(ResultSet result, int index) throws SQLException {
        Row row = empty();
        ResultSetMetaData columns = result.getMetaData();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            row.set(columns.getColumnLabel(column), result.getObject(column));
        }
        row.values.remove("owner_id");
        return row;
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag ? 1L : 0L;
        }
        if (value instanceof Instant time) {
            return time.toEpochMilli();
        }
        return value instanceof Number number ? (Object) number.longValue() : value;
    }
}
