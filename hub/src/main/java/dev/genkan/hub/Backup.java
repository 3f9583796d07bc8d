package dev.genkan.hub;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        mixinStandardHelpOptions = true,
        versionProvider = Serve.Version.class,
        description = "Writes everything but the secret into one file. The server may be running.")
final class Backup extends HubCommand {
    @Parameters(paramLabel = "FILE", description = "The file to write.")
    private Path file = Path.of("");

    @Option(names = "--overwrite", description = "Replace the file if it exists, once the new one is whole.")
    private boolean overwrite;

    @Override
    public Integer call() {
        Path target = file.toAbsolutePath().normalize();
        return Installation.onDatabase(settings(), database -> {
            database.backUp(target, overwrite);
            System.out.printf(Locale.ROOT, "Backed up to %s (%,d bytes).%n", target, Files.size(target));
            System.out.println(database.aboutTheSecret());
        });
    }
}
