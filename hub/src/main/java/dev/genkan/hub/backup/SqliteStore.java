package dev.genkan.hub.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** A SQLite file: an installation's, or a backup. */
record SqliteStore(Path file, boolean readOnly) implements Store {
    private static final int WAIT_MILLIS = 60_000;
    private static final int PROBE_MILLIS = 300;

    /** Writes one state of the database into an empty file. */
    static void snapshot(DataSource sqlite, Path emptyFile) {
        JdbcClient.create(sqlite)
                .sql("VACUUM INTO ?")
                .param(emptyFile.toAbsolutePath().toString())
                .update();
    }

    DataSource dataSource() {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(WAIT_MILLIS);
        return dataSource(config);
    }

    /** What SQLite finds wrong with the file, if anything. */
    Optional<String> damage() {
        try {
            return JdbcClient.create(dataSource())
                    .sql("PRAGMA integrity_check(1)")
                    .query(String.class)
                    .optional()
                    .filter(verdict -> !verdict.equals("ok"));
        } catch (DataAccessException unreadable) {
            return Optional.of(String.valueOf(unreadable.getMostSpecificCause().getMessage()));
        }
    }

    /** With a write-ahead log, every open connection holds a shared lock, so this finds any process. */
    @Override
    public boolean inUse() {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(PROBE_MILLIS);
        config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
        try (Connection connection = dataSource(config).getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("BEGIN EXCLUSIVE");
            statement.execute("ROLLBACK");
            return false;
        } catch (SQLException lockedMissingOrDamaged) {
            return lockedMissingOrDamaged.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code;
        }
    }

    @Override
    public boolean holdsData() {
        try {
            return file.toFile().length() > 0
                    && JdbcClient.create(dataSource())
                                    .sql("SELECT count(*) FROM genkan_user")
                                    .query(Long.class)
                                    .single()
                            > 0;
        } catch (DataAccessException damagedOrForeign) {
            return true;
        }
    }

    @Override
    public void writeTo(Path emptyFile) {
        if (Files.notExists(file)) {
            throw Backups.noDatabase("in " + Draft.folderOf(file));
        }
        snapshot(dataSource(), emptyFile);
    }

    /** The old file is moved and not read, as it may be damaged. */
    @Override
    public void replaceWith(SqliteStore source, @Nullable Path keepAs) throws IOException {
        try (Draft draft = Draft.in(Draft.privateFolder(Draft.folderOf(file)))) {
            source.writeTo(draft.path());
            // Again, as that may have taken minutes.
            requireUnused();
            // A log that stayed behind would be applied to the new file.
            for (String suffix : List.of("", "-wal", "-shm", "-journal")) {
                Path old = Path.of(file + suffix);
                if (keepAs != null && Files.exists(old)) {
                    Files.move(old, Path.of(keepAs + suffix));
                } else {
                    Files.deleteIfExists(old);
                }
            }
            draft.publishAs(file);
        }
    }

    @Override
    public void close() {
        // Each use opens and closes its own connection.
    }

    private DataSource dataSource(SQLiteConfig config) {
        config.setReadOnly(readOnly);
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toUri());
        return source;
    }
}
