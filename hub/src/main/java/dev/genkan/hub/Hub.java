package dev.genkan.hub;

import dev.genkan.storage.Schema;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import picocli.CommandLine;

/** Starts the hub. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class Hub {

    static final Schema SCHEMA = new Schema("hub", "hub/schema");

    public static void main(String[] arguments) {
        int status = new CommandLine(new Serve()).execute(arguments);
        if (status != 0) {
            System.exit(status);
        }
    }

    @Bean
    Schema hubSchema() {
        return SCHEMA;
    }
}
