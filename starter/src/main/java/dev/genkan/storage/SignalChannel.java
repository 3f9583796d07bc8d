package dev.genkan.storage;

import java.util.function.BooleanSupplier;

/** Carries {@link Signals} between the processes that share a database. */
sealed interface SignalChannel permits PostgresSignals, SqliteSignals {

    /** Tells the others, once the open transaction is committed. */
    void send(String topic, String key);

    /** Whether what the others send arrives here. */
    boolean hearing();

    /** Passes on what the others send until told to stop. It has the thread to itself. */
    void receive(BooleanSupplier stopped);
}
