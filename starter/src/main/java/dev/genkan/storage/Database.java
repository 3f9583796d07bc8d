package dev.genkan.storage;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Plain SQL on the migrated database. Read through {@link #sql}; make every change inside {@link #write}. */
public final class Database {
    private static final int PARAMETERS_PER_STATEMENT = 4_000;

    private final Dialect dialect;
    private final JdbcTemplate jdbc;
    private final JdbcClient client;
    private final TransactionTemplate transactions;
    private final LoadingCache<String, Lock> queues =
            Caffeine.newBuilder().weakValues().build(name -> new ReentrantLock(true));

    Database(DataSource dataSource, Dialect dialect, PlatformTransactionManager transactionManager) {
        this.dialect = dialect;
        this.jdbc = new JdbcTemplate(dataSource);
        this.client = JdbcClient.create(jdbc);
        this.transactions = new TransactionTemplate(transactionManager);
    }

    /** Which database this is, for the rare statement that differs. */
    public Dialect dialect() {
        return dialect;
    }

    /** Starts a statement. */
    public JdbcClient.StatementSpec sql(String sql) {
        return client.sql(sql);
    }

    /** Runs one changing statement with positional parameters, as a write, and returns the number of rows changed. */
    public int update(String sql, @Nullable Object... parameters) {
        return write(() -> jdbc.update(sql, parameters));
    }

    /**
     * Runs the work in one transaction, or in the one that is open. On SQLite, writers queue here in order of arrival
     * and without a connection, so a long write neither fails the others nor starves readers.
     */
    public <T> T write(Supplier<T> work) {
        return dialect == Dialect.SQLITE ? writeInTurn("", work) : transact(work);
    }

    /**
     * Like {@link #write(Supplier)}, for work that will wait for a lock in the database. This node's writers of the same
     * queue wait here first, so that they cannot use up the connections.
     */
    public <T> T writeInTurn(String queue, Supplier<T> work) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            return transact(work);
        }
        Lock turn = queues.get(dialect == Dialect.SQLITE ? "" : queue);
        turn.lock();
        try {
            return transact(work);
        } finally {
            turn.unlock();
        }
    }

    /** Like {@link #write(Supplier)}, for work without a result. */
    public void write(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** Inserts many rows with few statements. The table and column names must not come from users. */
    public void insertAll(String table, List<String> columns, List<? extends List<? extends @Nullable Object>> rows) {
        String head = "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES ";
        String oneRow = "(" + placeholders(columns.size()) + ")";
        int rowsPerStatement = PARAMETERS_PER_STATEMENT / columns.size();
        write(() -> {
            for (int from = 0; from < rows.size(); from += rowsPerStatement) {
                var chunk = rows.subList(from, Math.min(rows.size(), from + rowsPerStatement));
                jdbc.update(head + String.join(",", Collections.nCopies(chunk.size(), oneRow)), statement -> {
                    int index = 1;
                    for (var row : chunk) {
                        for (Object value : row) {
                            statement.setObject(index++, value);
                        }
                    }
                });
            }
        });
    }

    /** {@code ?,?,?} for a list of that many positional parameters. */
    public static String placeholders(int count) {
        return String.join(",", Collections.nCopies(count, "?"));
    }

    /** The pattern that finds the text anywhere, for {@code LIKE ? ESCAPE '!'}. */
    public static String containing(String text) {
        return "%" + text.replaceAll("[!%_]", "!$0") + "%";
    }

    /** Reads a column of epoch milliseconds, the form in which Genkan stores every time. */
    public static @Nullable Instant time(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }

    private <T> T transact(Supplier<T> work) {
        return requireNonNull(transactions.execute(status -> work.get()));
    }
}
