package dev.genkan.hub.portability.report;

import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;

/**
 * How to import.
 *
 * @param mode {@code incremental} leaves matches alone, {@code overwrite} updates them, {@code clean} replaces all
 * @param dryRun only say what would happen
 */
public record ImportOptions(
        @OneOf({"incremental", "overwrite", "clean"}) String mode, Boolean dryRun) {
    public ImportOptions {
        mode = Normalise.orDefault(mode, "incremental");
        dryRun = Boolean.TRUE.equals(dryRun);
    }

    public boolean cleans() {
        return mode.equals("clean");
    }

    public boolean overwrites() {
        return mode.equals("overwrite");
    }
}
