package dev.genkan.hub;

import dev.genkan.Misconfiguration;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import picocli.CommandLine.ExitCode;

/** Opens an existing installation for a command: every bean, but no web port, so a server may be running on it too. */
final class Installation {
    private static final Map<String, Object> QUIET =
            Map.of("server.port", "-1", "genkan.mail.deliver", "false", "genkan.fetch.enabled", "false");

    private Installation() {}

    /** Starts the application, does the work and stops. Returns the work's exit code. */
    static int run(List<String> settings, ToIntFunction<ApplicationContext> work) {
        SpringApplication application = new SpringApplication(Hub.class);
        application.setLogStartupInfo(false);
        application.addInitializers(starting -> {
            requireData(starting.getEnvironment());
            starting.getEnvironment().getPropertySources().addFirst(new MapPropertySource("command", QUIET));
        });
        ConfigurableApplicationContext context;
        try {
            context = application.run(settings.toArray(String[]::new));
        } catch (RuntimeException reportedBySpring) {
            return ExitCode.SOFTWARE;
        }
        try (context) {
            return work.applyAsInt(context);
        }
    }

    /** A command given in the wrong folder must not make a new, empty installation there. */
    private static void requireData(Environment environment) {
        Path folder = Path.of(environment.getProperty("genkan.data-dir", "./data"))
                .toAbsolutePath()
                .normalize();
        boolean elsewhere = Stream.of("genkan.database-url", "spring.datasource.url")
                .anyMatch(name -> !environment.getProperty(name, "").isBlank());
        if (!elsewhere && Files.notExists(folder.resolve("genkan.sqlite"))) {
            throw new Misconfiguration(
                    "There is no database in " + folder + ".",
                    "Set GENKAN_DATA_DIR or DATABASE_URL as for the server.");
        }
    }
}
