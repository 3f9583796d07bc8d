package dev.genkan.hub.backup;

import com.zaxxer.hikari.HikariDataSource;
import dev.genkan.storage.DataSources;
import dev.genkan.storage.Schemas;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A PostgreSQL database. Its backup is a SQLite file, so neither direction needs PostgreSQL's own tools. */
record PostgresStore(HikariDataSource pool, Schemas schemas) implements Store {

    @Override
    public boolean inUse() {
        return DataSources.hasRunningNode(pool);
    }

    @Override
    public boolean holdsData() {
        JdbcClient jdbc = JdbcClient.create(pool);
        return jdbc.sql("SELECT to_regclass('genkan_user') IS NOT NULL")
                        .query(Boolean.class)
                        .single()
                && jdbc.sql("SELECT count(*) FROM genkan_user")
                                .query(Long.class)
                                .single()
                        > 0;
    }

    @Override
    public void writeTo(Path emptyFile) throws SQLException {
        Schemas.State state = schemas.inspect(pool);
        if (state.versions().isEmpty()) {
            throw Backups.noDatabase("of Genkan's at that address");
        }
        DataSource copy = new SqliteStore(emptyFile, false).dataSource();
        schemas.migrateTo(state, copy);
        TableCopier.toSqlite(pool, copy);
    }

    @Override
    public void replaceWith(SqliteStore source, @Nullable Path keepAs) throws IOException, SQLException {
        if (keepAs != null) {
            saveAs(keepAs);
        }
        load(source);
    }

    /** Replaces every row in one transaction, and returns how many each table has now. */
    Map<String, Long> load(SqliteStore source) throws IOException, SQLException {
        if (schemas.inspect(source.dataSource()).outdated()) {
            // This database may be past the source's version already, and the source is not ours to change.
            try (Draft draft = Draft.in(Path.of(System.getProperty("java.io.tmpdir")))) {
                source.writeTo(draft.path());
                SqliteStore upgraded = new SqliteStore(draft.path(), false);
                schemas.migrate(upgraded.dataSource());
                return loadCurrent(upgraded);
            }
        }
        return loadCurrent(source);
    }

    @Override
    public void close() {
        pool.close();
    }

    private Map<String, Long> loadCurrent(SqliteStore source) throws SQLException {
        schemas.inspect(pool);
        requireUnused();
        schemas.migrate(pool);
        return TableCopier.toPostgres(source.dataSource(), pool);
    }
}
