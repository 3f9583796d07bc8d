package dev.genkan.storage;

import java.util.Locale;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * A set of Flyway migrations with a history table of its own, {@code <name>_schema_history}. Declare one as a bean and
 * Genkan applies it after its own.
 *
 * <p>Scripts for every database are in {@code <location>/common}, the others in {@code <location>/sqlite} and
 * {@code <location>/postgresql}. {@code ${bytes}} in a script stands for the binary column type, and
 * {@code ${serial} PRIMARY KEY} makes a key that counts up by itself.
 *
 * @param name prefix of the history table
 * @param location folder on the class path
 */
public record Schema(String name, String location) {

    FluentConfiguration on(DataSource dataSource) {
        Dialect dialect = Dialect.of(dataSource);
        return Flyway.configure()
                .dataSource(dataSource)
                .table(name + "_schema_history")
                .locations(location + "/common", location + "/" + dialect.name().toLowerCase(Locale.ROOT))
                .placeholders(dialect.columnTypes())
                // The database may hold other tables already.
                .baselineOnMigrate(true)
                .baselineVersion("0")
                // By default Flyway overlooks migrations from a newer version; running on such a schema could harm it.
                .ignoreMigrationPatterns(new String[0]);
    }
}
