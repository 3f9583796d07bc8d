package dev.genkan.storage;

import com.zaxxer.hikari.pool.HikariPool;
import dev.genkan.Misconfiguration;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** The databases that Genkan runs on. */
public enum Dialect {
    /** A file beside the application; one writer at a time. */
    SQLITE("BLOB"),
    /** A server, which several nodes can share. */
    POSTGRESQL("BYTEA");

    private final String bytesType;

    Dialect(String bytesType) {
        this.bytesType = bytesType;
    }

    String bytesType() {
        return bytesType;
    }

    static Dialect of(DataSource dataSource) {
        try (Connection connection = dataSource.getConnection()) {
            String product = connection.getMetaData().getDatabaseProductName();
            return switch (product) {
                case "SQLite" -> SQLITE;
                case "PostgreSQL" -> POSTGRESQL;
                default ->
                    throw new Misconfiguration(
                            "Genkan does not run on " + product + ".", "Use SQLite or PostgreSQL as the DataSource.");
            };
        } catch (SQLException | HikariPool.PoolInitializationException e) {
            throw new Misconfiguration(
                    "The database cannot be opened: " + e.getMessage(),
                    "Check DATABASE_URL, or that GENKAN_DATA_DIR is writable.",
                    e);
        }
    }
}
