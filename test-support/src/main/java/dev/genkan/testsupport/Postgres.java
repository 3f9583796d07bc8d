package dev.genkan.testsupport;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** One real PostgreSQL server for the whole JVM. It stops by itself when the JVM ends. */
final class Postgres {
    private static @Nullable EmbeddedPostgres server;
    private static int databases;

    private Postgres() {}

    /** The address of a new, empty database. */
    static synchronized String newDatabase() {
        try {
            if (server == null) {
                TestApplication.quietenLogs();
                server = EmbeddedPostgres.start();
            }
            String name = "genkan" + ++databases;
            try (Connection connection = server.getPostgresDatabase().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("CREATE DATABASE " + name);
            }
            return "postgres://postgres:postgres@127.0.0.1:" + server.getPort() + "/" + name;
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("PostgreSQL could not be started", e);
        }
    }
}
