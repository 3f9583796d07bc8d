package dev.genkan.storage;

import dev.genkan.Internal;
import java.time.Clock;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

@Internal
@Configuration(proxyBeanMethods = false)
public final class StorageConfiguration {

    // After the application's own Flyway, which would refuse a database that already holds tables.
    @Bean
    @DependsOnDatabaseInitialization
    Database genkanDatabase(
            DataSource dataSource,
            ObjectProvider<PlatformTransactionManager> transactionManager,
            ObjectProvider<Schema> declared,
            ObjectProvider<BeforeUpgrade> precautions) {
        Dialect dialect = Dialect.of(dataSource);
        Schemas schemas = new Schemas(declared.orderedStream().toList());
        Schemas.State state = schemas.inspect(dataSource);
        if (state.outdated()) {
            precautions.orderedStream().forEach(precaution -> precaution.prepare(dataSource, dialect, state));
        }
        schemas.migrate(dataSource);
        return new Database(
                dataSource, dialect, transactionManager.getIfUnique(() -> new JdbcTransactionManager(dataSource)));
    }

    @Bean(initMethod = "start")
    Signals genkanSignals(Database database, DataSource dataSource) {
        return new Signals(database, dataSource);
    }

    @Bean
    Chores genkanChores(Database database, Clock clock) {
        return new Chores(database, clock);
    }
}
