package dev.genkan.upload;

import dev.genkan.Internal;
import dev.genkan.storage.Database;
import java.time.Clock;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Internal
@Configuration(proxyBeanMethods = false)
public final class UploadConfiguration {

    @Bean
    Uploads genkanUploads(Database database, Clock clock) {
        return new Uploads(database, clock);
    }
}
