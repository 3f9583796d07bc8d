package dev.genkan.storage;

import dev.genkan.Internal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Tells caches that something changed: on this node as the transaction ends, and then on the others. */
@Internal
public final class Signals implements AutoCloseable {
    /** The key which says that anything may have changed, and the topic that stands for all. */
    public static final String EVERYTHING = "*";

    private static final long STOP_MILLIS = 2_000;

    private final Map<String, Consumer<String>> listeners = new ConcurrentHashMap<>();
    private final SignalChannel channel;
    private final Thread thread;
    private volatile boolean closed;

    Signals(Database database, DataSource dataSource) {
        this.channel = database.dialect() == Dialect.SQLITE
                ? new SqliteSignals(database, this::deliver)
                : new PostgresSignals(database, dataSource, this::deliver);
        this.thread = new Thread(() -> channel.receive(() -> closed), "genkan-signals");
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** False while changes on other nodes could go unnoticed. Caches must not be trusted then. */
    public boolean hearing() {
        return channel.hearing();
    }

    public void listen(String topic, Consumer<String> onKey) {
        listeners.merge(topic, onKey, Consumer::andThen);
    }

    public void send(String topic, String key) {
        channel.send(topic, key);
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

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void deliver(String topic, String key) {
        listeners.forEach((listenedTo, listener) -> {
            if (topic.equals(listenedTo) || topic.equals(EVERYTHING)) {
                listener.accept(key);
            }
        });
    }
}
