package dev.genkan.hub;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        mixinStandardHelpOptions = true,
        versionProvider = Serve.Version.class,
        description = "Brings a backup back, into SQLite or PostgreSQL. The server must be stopped.")
final class Restore extends HubCommand {
    @Parameters(paramLabel = "FILE", description = "A file that the backup command wrote.")
    private Path file = Path.of("");

    @Option(names = "--overwrite", description = "Replace the data that is there. It is kept in the data folder.")
    private boolean overwrite;

    @Override
    public Integer call() {
        Path backup = file.toAbsolutePath().normalize();
        return Installation.onDatabase(settings(), database -> {
            Optional<Path> kept = database.restore(backup, overwrite);
            System.out.println("Restored " + backup + ". Passwords, sessions and API tokens are as they were then.");
            kept.ifPresent(old -> System.out.println("What was here before is in " + old + "."));
            System.out.println(database.aboutTheSecret());
        });
    }
}
