package dev.genkan.storage;

import static java.util.Objects.requireNonNullElse;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries signals between nodes by LISTEN and NOTIFY, on a connection that stays open. */
final class PostgresSignals implements SignalChannel {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresSignals.class);
    // Nothing wakes a thread that waits on a socket, so it looks up this often.
    private static final int WAIT_MILLIS = 100;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);
    /** How long a connection that is merely silent is trusted. It may have died without a goodbye. */
    private static final long TRUST_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final int NETWORK_MILLIS = 4_000;
    private static final int RETRY_MILLIS = 500;

    private final Database database;
    private final DataSource dataSource;
    private final BiConsumer<String, String> receiver;
    private final String node = UUID.randomUUID().toString();
    private volatile boolean connected;
    private volatile long heardUpTo;

    PostgresSignals(Database database, DataSource dataSource, BiConsumer<String, String> receiver) {
        this.database = database;
        this.dataSource = dataSource;
        this.receiver = receiver;
    }

    @Override
    public void send(String topic, String key) {
        database.write(() -> database.sql("SELECT pg_notify('genkan', ?)")
                .param(node + " " + topic + " " + key)
                .query()
                .listOfRows());
    }

    /** If the last answer is old, as after a pause of the JVM, it waits for the next rather than switch every cache off. */
    @Override
    public boolean hearing() {
        long now = System.nanoTime();
        while (connected && now - heardUpTo > TRUST_NANOS) {
            if (System.nanoTime() - now > PATIENCE_NANOS) {
                return false;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        return connected;
    }

    @Override
    public void receive(BooleanSupplier stopped) {
        while (!stopped.getAsBoolean()) {
            try (Connection connection = dataSource.getConnection();
                    Statement statement = connection.createStatement()) {
                connection.setAutoCommit(true);
                connection.setNetworkTimeout(Runnable::run, NETWORK_MILLIS);
                statement.execute("SELECT pg_advisory_lock_shared(" + DataSources.NODE_LOCK + ")");
                statement.execute("LISTEN genkan");
                receiver.accept(Signals.EVERYTHING, Signals.EVERYTHING);
                while (!stopped.getAsBoolean()) {
                    relay(connection.unwrap(PGConnection.class), statement);
                }
                // The connection goes back to a pool that may outlive us.
                statement.execute("UNLISTEN genkan");
                statement.execute("SELECT pg_advisory_unlock_shared(" + DataSources.NODE_LOCK + ")");
            } catch (SQLException | RuntimeException e) {
                boolean lost = connected;
                connected = false;
                if (lost && !stopped.getAsBoolean()) {
                    LOG.warn("Lost the database's notifications; caches are off until they return: {}", e.getMessage());
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
            }
        }
    }

    /** The server sends its notifications ahead of an answer, so one answer shows that none is missing. */
    private void relay(PGConnection connection, Statement statement) throws SQLException {
        long asked = System.nanoTime();
        statement.execute("SELECT 1");
        pass(connection.getNotifications());
        heardUpTo = asked;
        connected = true;
        pass(connection.getNotifications(WAIT_MILLIS));
    }

    private void pass(PGNotification @Nullable [] notifications) {
        for (PGNotification notification : requireNonNullElse(notifications, new PGNotification[0])) {
            String[] parts = notification.getParameter().split(" ", 3);
            if (parts.length == 3 && !parts[0].equals(node)) {
                receiver.accept(parts[1], parts[2]);
            }
        }
    }
}
