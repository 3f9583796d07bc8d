package dev.genkan.storage;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.Internal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Tells caches that something changed: on this node as the transaction ends, on the others through PostgreSQL's
 * LISTEN and NOTIFY.
 */
@Internal
public final class Signals implements AutoCloseable {
    /** The key which says that anything may have changed. */
    public static final String EVERYTHING = "*";

    private static final Logger LOG = LoggerFactory.getLogger(Signals.class);
    private static final int PROBE_MILLIS = 2_000;
    // Nothing wakes a thread that waits on a socket, so it looks up this often to see whether it should stop.
    private static final int WAIT_MILLIS = 250;
    private static final int RETRY_MILLIS = 500;

    private final Database database;
    private final DataSource dataSource;
    private final Map<String, Consumer<String>> listeners = new ConcurrentHashMap<>();
    private final String node = UUID.randomUUID().toString();
    private final SqliteSignals marks;
    private final Thread thread;
    private volatile boolean hearing;
    private volatile boolean closed;

    Signals(Database database, DataSource dataSource) {
        this.database = database;
        this.dataSource = dataSource;
        this.marks = new SqliteSignals(database, node);
        this.thread = new Thread(
                database.dialect() == Dialect.SQLITE ? this::keepLooking : this::keepListening, "genkan-signals");
    }

    void start() {
        if (database.dialect() == Dialect.SQLITE) {
            marks.news();
            hearing = true;
        }
        thread.setDaemon(true);
        thread.start();
    }

    /** False while changes on other nodes could go unnoticed. Caches must not be trusted then. */
    public boolean hearing() {
        return hearing;
    }

    public void listen(String topic, Consumer<String> onKey) {
        listeners.merge(topic, onKey, Consumer::andThen);
    }

    public void send(String topic, String key) {
        if (database.dialect() == Dialect.POSTGRESQL) {
            database.write(() -> database.sql("SELECT pg_notify('genkan', ?)")
                    .param(node + " " + topic + " " + key)
                    .query()
                    .listOfRows());
        } else if (key.equals(EVERYTHING)) {
            marks.mark(topic);
        }
        if (!TransactionSynchronizationManager.isSynchronizationActive()) {
            deliver(topic, key);
            return;
        }
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCompletion(int status) {
                deliver(topic, key);
            }
        });
    }

    private void deliver(String topic, String key) {
        listeners.getOrDefault(topic, unheard -> {}).accept(key);
    }

    private void keepLooking() {
        while (!closed) {
            try {
                marks.news().forEach(topic -> deliver(topic, EVERYTHING));
            } catch (RuntimeException e) {
                LOG.debug("Could not look for changes by other processes; a mark stays until it is seen", e);
            }
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        }
    }

    private void keepListening() {
        while (!closed) {
            try (Connection connection = dataSource.getConnection();
                    Statement statement = connection.createStatement()) {
                connection.setAutoCommit(true);
                connection.setNetworkTimeout(Runnable::run, 2 * PROBE_MILLIS);
                statement.execute("SELECT pg_advisory_lock_shared(" + DataSources.NODE_LOCK + ")");
                statement.execute("LISTEN genkan");
                listeners.values().forEach(listener -> listener.accept(EVERYTHING));
                hearing = true;
                relay(connection.unwrap(PGConnection.class), statement);
            } catch (SQLException | RuntimeException e) {
                if (hearing && !closed) {
                    LOG.warn("Lost the database's notifications; caches are off until they return: {}", e.getMessage());
                }
                hearing = false;
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
            }
        }
    }

    private void relay(PGConnection connection, Statement statement) throws SQLException {
        for (long waits = 1; !closed; waits++) {
            for (PGNotification notification :
                    requireNonNullElse(connection.getNotifications(WAIT_MILLIS), new PGNotification[0])) {
                String[] parts = notification.getParameter().split(" ", 3);
                if (parts.length == 3 && !parts[0].equals(node)) {
                    deliver(parts[1], parts[2]);
                }
            }
            if (waits % (PROBE_MILLIS / WAIT_MILLIS) == 0) {
                // Silence may be a connection that died without a goodbye.
                statement.execute("SELECT 1");
            }
        }
        // The connection goes back to a pool that may outlive us.
        statement.execute("UNLISTEN genkan");
        statement.execute("SELECT pg_advisory_unlock_shared(" + DataSources.NODE_LOCK + ")");
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join(PROBE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
