package dev.genkan.hub;

import dev.genkan.storage.Chores;
import org.springframework.boot.SpringApplication;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;

@Command(
        name = "genkan",
        mixinStandardHelpOptions = true,
        subcommands = {Backup.class, Restore.class, CopyDatabase.class, MigrateSakuraNav.class, ResetPassword.class},
        versionProvider = Serve.Version.class,
        description = "Serves the hub. Settings are environment variables, or arguments such as --server.port=9000.")
final class Serve extends HubCommand {

    @Override
    public Integer call() {
        String[] arguments = settings().toArray(String[]::new);
        try {
            IdleHeap.watch(SpringApplication.run(Hub.class, arguments).getBean(Chores.class));
            return ExitCode.OK;
        } catch (RuntimeException reportedBySpring) {
            return ExitCode.SOFTWARE;
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Genkan " + Hub.class.getPackage().getImplementationVersion()};
        }
    }
}
