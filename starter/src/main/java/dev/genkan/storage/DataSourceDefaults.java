package dev.genkan.storage;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.genkan.Internal;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Supplies a database to an application that configures none. */
@Internal
@AutoConfiguration(before = DataSourceAutoConfiguration.class)
@EnableConfigurationProperties(StorageProperties.class)
public final class DataSourceDefaults {

    @Bean
    @ConditionalOnMissingBean(DataSource.class)
    @Conditional(NoneConfigured.class)
    HikariDataSource dataSource(StorageProperties properties) {
        return DataSources.open(properties);
    }

    static final class NoneConfigured implements org.springframework.context.annotation.Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            Environment environment = context.getEnvironment();
            return !environment.containsProperty("spring.datasource.url")
                    && !environment.containsProperty("spring.datasource.jndi-name")
                    && requireNonNull(context.getBeanFactory())
                                    .getBeanNamesForType(JdbcConnectionDetails.class, true, false)
                                    .length
                            == 0;
        }
    }
}
