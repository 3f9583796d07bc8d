package dev.genkan.hub.portability;

import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;

/**
 * How to import.
 *
 * @param mode {@code incremental} leaves matches alone, {@code overwrite} updates them, {@code clean} replaces all
 * @param dryRun only say what would happen
 */
record ImportOptions(
        @OneOf({"incremental", "overwrite", "clean"}) String mode, Boolean dryRun) {

    ImportOptions {
        mode = Normalise.orDefault(mode, "incremental");
        dryRun = Boolean.TRUE.equals(dryRun);
    }
}
