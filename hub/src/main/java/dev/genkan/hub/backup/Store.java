package dev.genkan.hub.backup;

import dev.genkan.Misconfiguration;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A database as a whole, in whatever state it is. Opening one changes nothing. */
sealed interface Store extends AutoCloseable permits SqliteStore, PostgresStore {

    /** Whether a server is running on it. */
    boolean inUse();

    /** False for a database that is missing, or that nobody has set up. */
    boolean holdsData();

    /** Writes one state of it, as SQLite, into an empty file. Others may go on writing. */
    void writeTo(Path emptyFile) throws SQLException;

    /**
     * Makes it hold what the source does, or else leaves it as it is.
     *
     * @param keepAs where what it held goes; null for nowhere
     */
    void replaceWith(SqliteStore source, @Nullable Path keepAs) throws IOException, SQLException;

    @Override
    void close();

    default void saveAs(Path file) throws IOException, SQLException {
        try (Draft draft = Draft.in(Draft.folderOf(file))) {
            writeTo(draft.path());
            draft.publishAs(file);
        }
    }

    default void requireUnused() {
        if (inUse()) {
            throw new Misconfiguration(
                    "A server is using the database. Nothing was changed.", "Stop it, and run this again.");
        }
    }
}
