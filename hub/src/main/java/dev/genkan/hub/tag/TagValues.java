package dev.genkan.hub.tag;

import dev.genkan.hub.collection.Colors;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Row;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.Sent;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** What a request says about a new tag, or changes in one: what is absent stays, what is null is cleared. */
public record TagValues(
        Sent<@NotBlank @Size(max = Tag.LONGEST_NAME) String> name,
        Sent<@Size(max = 500) String> description,
        Sent<@Pattern(regexp = References.FILE_OR_NONE, message = "{validation.file}") String> logo,
        Sent<@Pattern(regexp = Colors.HEX_OR_NONE, message = "{validation.color}") String> color,
        Sent<Boolean> published) {
    public TagValues {
        name = name.map(Tag::tidy);
        description = description.map(Normalise::trim);
    }

    public static TagValues named(String name) {
        return new TagValues(Sent.of(name), Sent.absent(), Sent.absent(), Sent.absent(), Sent.absent());
    }

    Row columns() {
        Row columns = name.isPresent() ? Tagging.named(name.orElse("", "")) : Row.empty();
        return columns.set("description", description, "")
                .set("logo", logo, "")
                .set("color", color, "")
                .set("published", published, false);
    }
}
