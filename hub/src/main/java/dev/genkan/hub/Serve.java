package dev.genkan.hub;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.boot.SpringApplication;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Unmatched;

@Command(
        name = "genkan",
        mixinStandardHelpOptions = true,
        versionProvider = Serve.Version.class,
        description = "Serves the hub. Settings are environment variables, or arguments such as --server.port=9000.")
final class Serve implements Callable<Integer> {
    @Unmatched
    private List<String> settings = new ArrayList<>();

    @Override
    public Integer call() {
        for (String setting : settings) {
            if (!setting.matches("--[^=]+=.*")) {
                System.err.println("Unknown argument '" + setting + "'. See: genkan --help");
                return ExitCode.USAGE;
            }
        }
        try {
            SpringApplication.run(Hub.class, settings.toArray(String[]::new));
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
