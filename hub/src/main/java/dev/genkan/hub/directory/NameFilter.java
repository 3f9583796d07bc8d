package dev.genkan.hub.directory;

import dev.genkan.hub.search.Folding;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.Size;

/** The search box of a list in the console. */
public record NameFilter(@Size(max = 100) String search) {
    public NameFilter {
        search = Normalise.trim(search);
    }

    /** For {@code LIKE ? ESCAPE '!'} on a folded column. */
    public String pattern() {
        return Database.containing(Folding.fold(search));
    }
}
