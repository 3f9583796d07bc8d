package dev.genkan.hub;

import dev.genkan.hub.backup.Backups;
import dev.genkan.hub.portability.sakuranav.Migration;
import dev.genkan.hub.portability.sakuranav.SakuraInstallation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
        name = "migrate-sakuranav",
        mixinStandardHelpOptions = true,
        versionProvider = Serve.Version.class,
        description = "Moves a whole SakuraNav installation into a hub that is not set up yet. Both must be stopped.")
final class MigrateSakuraNav extends HubCommand {
    @Parameters(paramLabel = "DIRECTORY", description = "SakuraNav's data directory. It is only read.")
    private Path directory = Path.of("");

    @Override
    public Integer call() {
        List<String> settings = settings();
        // The source first, so that a mistyped folder makes no new installation.
        try (SakuraInstallation source =
                SakuraInstallation.open(directory.toAbsolutePath().normalize())) {
            int unused = Installation.onDatabase(settings, Backups::requireUnused);
            return unused != ExitCode.OK
                    ? unused
                    : Installation.runOrCreate(settings, application -> migrate(source, application));
        } catch (IOException | RuntimeException failure) {
            return Installation.report(failure);
        }
    }

    private static int migrate(SakuraInstallation source, ApplicationContext application) {
        application.getBean(Migration.class).run(source).lines().forEach(System.out::println);
        return ExitCode.OK;
    }
}
