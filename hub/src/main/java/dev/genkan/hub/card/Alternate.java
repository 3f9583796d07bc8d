package dev.genkan.hub.card;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.genkan.hub.address.Address;
import dev.genkan.hub.address.WebAddress;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** Another address of the same site. */
public record Alternate(
        @NotBlank @Size(max = WebAddress.LONGEST) @Address String url,
        @Size(max = 100) String label) {
    public Alternate {
        url = Normalise.trim(url);
        label = Normalise.trim(label);
    }

    /** As a form sends it: address and label on a line each. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Alternate parse(String lines) {
        String[] parts = (lines + "\n").split("\n", -1);
        return new Alternate(parts[0], parts[1]);
    }

    /** The address to open; null if it is none that a page may link to. */
    public @Nullable String link() {
        return WebAddress.parse(WebAddress.completed(url)).isPresent() ? WebAddress.completed(url) : null;
    }

    @Override
    public String toString() {
        return WebAddress.completed(url) + "\n" + label;
    }
}
