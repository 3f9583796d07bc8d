package dev.genkan.hub.backup;

import dev.genkan.storage.Database;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Copies one state of every table between SQLite and PostgreSQL, in one transaction. Both must have had the same
 * migrations. The tables, their order and their columns come from the databases, so a new one needs no code here.
 */
final class TableCopier {
    // A row may be a chunk of a file or a part of the journal, so few are in memory at once.
    private static final int ROWS_FETCHED = 16;
    private static final int ROWS_SENT = 500;
    private static final int BYTES_SENT = 4_000_000;

    private final Connection from;
    private final Connection to;

    private TableCopier(Connection from, Connection to) throws SQLException {
        this.from = from;
        this.to = to;
        from.setAutoCommit(false);
        to.setAutoCommit(false);
    }

    static void toSqlite(DataSource source, DataSource target) throws SQLException {
        try (Connection postgres = source.getConnection();
                Connection sqlite = target.getConnection()) {
            postgres.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            TableCopier copier = new TableCopier(postgres, sqlite);
            List<String> tables = parentsFirst(postgres, sqlite);
            // Migrations leave rows of their own. The search index follows its table by triggers.
            for (int index = tables.size() - 1; index >= 0; index--) {
                execute(sqlite, "DELETE FROM " + tables.get(index));
            }
            copier.copy(tables);
            // A sequence stands outside the snapshot, so it is past every id in it. Until used, it shows its next
            // value.
            long lastId =
                    number(postgres, "SELECT CASE WHEN is_called THEN last_value ELSE last_value - 1 END FROM hub_id");
            execute(sqlite, "UPDATE hub_id SET last = " + lastId);
            sqlite.commit();
        }
    }

    /** Returns the number of rows by table. */
    static Map<String, Long> toPostgres(DataSource source, DataSource target) throws SQLException {
        try (Connection sqlite = source.getConnection();
                Connection postgres = target.getConnection()) {
            TableCopier copier = new TableCopier(sqlite, postgres);
            List<String> tables = parentsFirst(postgres, sqlite);
            execute(postgres, "TRUNCATE " + String.join(", ", tables));
            Map<String, Long> counts = copier.copy(tables);
            for (String table : tables) {
                restartIdentities(postgres, table);
            }
            // Unlike setval, this is undone if the transaction fails.
            execute(postgres, "ALTER SEQUENCE hub_id RESTART WITH " + number(sqlite, "SELECT last + 1 FROM hub_id"));
            execute(postgres, "ANALYZE " + String.join(", ", tables));
            postgres.commit();
            return counts;
        }
    }

    private Map<String, Long> copy(List<String> tables) throws SQLException {
        Map<String, Long> counts = new TreeMap<>();
        for (String table : tables) {
            copyRows(table);
            long expected = number(from, "SELECT count(*) FROM " + table);
            long arrived = number(to, "SELECT count(*) FROM " + table);
            if (arrived != expected) {
                throw new SQLException(table + " has " + expected + " rows, but its copy has " + arrived);
            }
            counts.put(table, arrived);
        }
        return counts;
    }

    private void copyRows(String table) throws SQLException {
        List<String> columns = new ArrayList<>();
        List<Integer> types = new ArrayList<>();
        try (Statement statement = to.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + table + " WHERE 1 = 0")) {
            ResultSetMetaData described = none.getMetaData();
            for (int column = 1; column <= described.getColumnCount(); column++) {
                columns.add('"' + described.getColumnName(column) + '"');
                types.add(described.getColumnType(column));
            }
        }
        String names = String.join(", ", columns);
        try (PreparedStatement select = from.prepareStatement("SELECT " + names + " FROM " + table);
                PreparedStatement insert = to.prepareStatement("INSERT INTO " + table + " (" + names + ") VALUES ("
                        + Database.placeholders(types.size()) + ")")) {
            select.setFetchSize(ROWS_FETCHED);
            try (ResultSet rows = select.executeQuery()) {
                transfer(rows, insert, types);
            }
        }
    }

    private static void transfer(ResultSet rows, PreparedStatement insert, List<Integer> types) throws SQLException {
        int waiting = 0;
        long bytes = 0;
        while (rows.next()) {
            for (int column = 1; column <= types.size(); column++) {
                Object value = converted(rows.getObject(column), types.get(column - 1));
                insert.setObject(column, value);
                bytes += value instanceof byte[] content
                        ? content.length
                        : String.valueOf(value).length();
            }
            insert.addBatch();
            waiting++;
            if (waiting == ROWS_SENT || bytes > BYTES_SENT) {
                insert.executeBatch();
                waiting = 0;
                bytes = 0;
            }
        }
        if (waiting > 0) {
            insert.executeBatch();
        }
    }

    private static @Nullable Object converted(@Nullable Object value, int type) {
        if (value instanceof Number flag && (type == Types.BIT || type == Types.BOOLEAN)) {
            return flag.longValue() != 0;
        }
        // SQLite gives an Integer or a Long by the value, and a change of type would split a batch.
        if (value instanceof Integer small) {
            return small.longValue();
        }
        // PostgreSQL's text cannot hold a NUL.
        return value instanceof String text ? text.replace('\0', '\uFFFD') : value;
    }

    /** Of the tables that both have. The others are SQLite's search index and id counter, or not Genkan's. */
    private static List<String> parentsFirst(Connection postgres, Connection sqlite) throws SQLException {
        Set<String> shared = new TreeSet<>(texts(sqlite, "SELECT name FROM sqlite_schema WHERE type = 'table'"));
        shared.retainAll(texts(postgres, "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()"));
        shared.removeIf(table -> !table.matches("(genkan|hub)_\\w+") || table.endsWith("_schema_history"));
        List<String> ordered = new ArrayList<>();
        Set<String> waiting = new HashSet<>(shared);
        for (String table : shared) {
            addAfterParents(sqlite, table, waiting, ordered);
        }
        return ordered;
    }

    private static void addAfterParents(Connection sqlite, String table, Set<String> waiting, List<String> ordered)
            throws SQLException {
        if (waiting.remove(table)) {
            for (String parent : texts(sqlite, "SELECT \"table\" FROM pragma_foreign_key_list('" + table + "')")) {
                addAfterParents(sqlite, parent, waiting, ordered);
            }
            ordered.add(table);
        }
    }

    private static void restartIdentities(Connection postgres, String table) throws SQLException {
        for (String column : texts(
                postgres,
                "SELECT quote_ident(attname) FROM pg_attribute WHERE attidentity <> '' AND attrelid = '" + table
                        + "'::regclass")) {
            long next = number(postgres, "SELECT coalesce(max(" + column + "), 0) + 1 FROM " + table);
            execute(postgres, "ALTER TABLE " + table + " ALTER COLUMN " + column + " RESTART WITH " + next);
        }
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static long number(Connection connection, String sql) throws SQLException {
        return Long.parseLong(texts(connection, sql).get(0));
    }

    private static List<String> texts(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
            return texts;
        }
    }
}
