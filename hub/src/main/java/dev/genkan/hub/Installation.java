package dev.genkan.hub;

import dev.genkan.Misconfiguration;
import dev.genkan.hub.backup.Backups;
import dev.genkan.storage.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import picocli.CommandLine.ExitCode;

/** Opens an installation for a command, without a web port. */
final class Installation {
    private static final Map<String, Object> QUIET =
            Map.of("server.port", "-1", "genkan.mail.deliver", "false", "genkan.fetch.enabled", "false");

    private Installation() {}

    /** What a command does with a database on which no application was started. */
    interface DatabaseWork {
        void run(Backups database) throws IOException, SQLException;
    }

    /** Reads the settings and starts nothing, as starting would upgrade the schema. Returns the exit code. */
    static int onDatabase(List<String> settings, DatabaseWork work) {
        SpringApplication reader = new SpringApplication(Object.class);
        reader.setWebApplicationType(WebApplicationType.NONE);
        reader.setLogStartupInfo(false);
        try (ConfigurableApplicationContext context = reader.run(settings.toArray(String[]::new));
                Backups database = new Backups(context.getEnvironment(), new Schemas(List.of(Hub.SCHEMA)))) {
            work.run(database);
            return ExitCode.OK;
        } catch (IOException | SQLException | RuntimeException failure) {
            return report(failure);
        }
    }

    /** Says why a command failed, and returns its exit code. */
    static int report(Exception failure) {
        if (failure instanceof Misconfiguration refusal) {
            System.err.println(refusal.getMessage());
            System.err.println(refusal.action());
        } else {
            // Only the first line: a database's details may quote a row.
            String cause = NestedExceptionUtils.getMostSpecificCause(failure).toString();
            System.err.println(
                    "The command failed: " + cause.lines().findFirst().orElse(""));
        }
        return ExitCode.SOFTWARE;
    }

    /** Starts every bean on existing data, on which a server may be running too. Returns the work's exit code. */
    static int run(List<String> settings, ToIntFunction<ApplicationContext> work) {
        return start(settings, Installation::requireData, work);
    }

    /** Like {@link #run}, and makes a new installation if there is none. */
    static int runOrCreate(List<String> settings, ToIntFunction<ApplicationContext> work) {
        return start(settings, anyEnvironment -> {}, work);
    }

    private static int start(
            List<String> settings, Consumer<Environment> check, ToIntFunction<ApplicationContext> work) {
        SpringApplication application = new SpringApplication(Hub.class);
        application.setLogStartupInfo(false);
        application.addInitializers(starting -> {
            check.accept(starting.getEnvironment());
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
        Path folder = Backups.dataFolder(environment);
        boolean elsewhere = Stream.of("genkan.database-url", "spring.datasource.url")
                .anyMatch(name -> !environment.getProperty(name, "").isBlank());
        if (!elsewhere && Files.notExists(folder.resolve("genkan.sqlite"))) {
            throw Backups.noDatabase("in " + folder);
        }
    }
}
