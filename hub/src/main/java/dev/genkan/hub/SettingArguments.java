package dev.genkan.hub;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import static java.util.Objects.requireNonNull;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** The arguments such as {@code --genkan.data-dir=/srv/genkan} that every command passes on to Spring. */
final class SettingArguments {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Unmatched
    private List<String> settings = new ArrayList<>();

    String[] checked() {
        for (String setting : settings) {
            if (!setting.matches("--[^=]+=.*")) {
                throw new ParameterException(requireNonNull(command).commandLine(), "Unknown argument '" + setting + "'.");
            }
        }
        return settings.toArray(String[]::new);
    }
}
