package dev.genkan.storage;

import dev.genkan.Misconfiguration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/**
 * Genkan's migrations and the application's, for tools that work on a database without starting the application.
 * Starting applies them by itself.
 */
public final class Schemas {
    private final List<Schema> all;

    /**
     * How far a database has come.
     *
     * @param versions the last migration of each schema that has had any, by the schema's name
     * @param outdated whether it has had migrations and lacks others; an empty database is not outdated
     */
    public record State(Map<String, String> versions, boolean outdated) {}

    /** Genkan's own schema, followed by these. */
    public Schemas(List<Schema> ofApplication) {
        all = Stream.concat(Stream.of(new Schema("genkan", "genkan/schema")), ofApplication.stream())
                .toList();
    }

    /**
     * Looks at the database, and changes nothing.
     *
     * @throws Misconfiguration if a newer version of the application has migrated it
     */
    public State inspect(DataSource database) {
        Map<String, String> versions = new LinkedHashMap<>();
        boolean pending = false;
        for (Schema schema : all) {
            for (MigrationInfo migration : schema.on(database).load().info().all()) {
                MigrationState state = migration.getState();
                if (state == MigrationState.FUTURE_SUCCESS || state == MigrationState.FUTURE_FAILED) {
                    throw new Misconfiguration(
                            "The data is from a newer version of this application: it has migration "
                                    + migration.getVersion() + " of the schema '" + schema.name()
                                    + "', which this version does not know. Nothing was changed.",
                            "Run the newer version, or restore a backup from before the upgrade.");
                }
                if (state == MigrationState.SUCCESS && migration.getVersion() != null) {
                    versions.put(schema.name(), migration.getVersion().getVersion());
                }
                pending |= state == MigrationState.PENDING;
            }
        }
        return new State(Collections.unmodifiableMap(versions), pending && !versions.isEmpty());
    }

    /** Applies every migration that the database lacks. */
    public void migrate(DataSource database) {
        all.forEach(schema -> schema.on(database).load().migrate());
    }

    /** Brings an empty database as far as another has come, and no further. */
    public void migrateTo(State state, DataSource database) {
        for (Schema schema : all) {
            String version = state.versions().get(schema.name());
            if (version != null) {
                schema.on(database).target(version).load().migrate();
            }
        }
    }
}
