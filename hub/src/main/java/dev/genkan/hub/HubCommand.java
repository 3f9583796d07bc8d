package dev.genkan.hub;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** A command that passes arguments such as {@code --genkan.data-dir=/srv/genkan} on to Spring. */
abstract class HubCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @ParentCommand
    private @Nullable HubCommand parent;

    @Unmatched
    private List<String> settings = new ArrayList<>();

    /** Those before the command's name and those after it. */
    final List<String> settings() {
        for (String setting : settings) {
            if (!setting.matches("--[^=]+=.*")) {
                throw new ParameterException(
                        requireNonNull(command).commandLine(), "Unknown argument '" + setting + "'.");
            }
        }
        return parent == null
                ? settings
                : Stream.concat(parent.settings().stream(), settings.stream()).toList();
    }
}
