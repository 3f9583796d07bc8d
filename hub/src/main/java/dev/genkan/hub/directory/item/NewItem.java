package dev.genkan.hub.directory.item;

import dev.genkan.hub.address.Address;
import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.hub.directory.taxonomy.TermName;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOrMany;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A submission by JSON. It has no status, as that is never the sender's to set. */
public record NewItem(
        @NotBlank @Size(max = ItemRules.LONGEST_NAME) String name,

        @NotBlank @Address @Size(max = ItemRules.LONGEST_ADDRESS)
        String url,

        @NotBlank @Size(min = ItemRules.SHORTEST_DESCRIPTION, max = ItemRules.LONGEST_DESCRIPTION)
        String description,

        @OneOrMany @Size(min = 1, max = ItemRules.MOST_CATEGORIES) @Nullable
        List<@TermName String> category,

        @Size(max = ItemRules.MOST_TAGS) List<@TermName String> tags,
        @Size(max = ItemRules.LONGEST_LICENSE) String license,
        @Address @Size(max = ItemRules.LONGEST_ADDRESS) String sourceUrl,
        @Nullable String icon,
        List<String> images,
        @Nullable String video,
        @Valid @Nullable ItemLocation location) {

    public NewItem {
        name = Normalise.trim(name);
        url = Normalise.trim(url);
        description = Normalise.trim(description);
        category = category == null ? null : Term.tidyAll(category);
        tags = Term.tidyAll(tags);
        license = Normalise.trim(license);
        sourceUrl = Normalise.trim(sourceUrl);
    }

    public ItemContent content() {
        return new ItemContent(
                name,
                url,
                description,
                Term.tidyAll(category),
                tags,
                license,
                sourceUrl,
                icon,
                images,
                video,
                location);
    }
}
