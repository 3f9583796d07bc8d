package dev.genkan.hub.directory.item;

import dev.genkan.hub.address.Address;
import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.hub.directory.taxonomy.TermName;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The editor's fields, but for the location. Tags are typed with commas between them. */
public record ItemForm(
        @NotBlank @Size(max = ItemRules.LONGEST_NAME) String name,

        @NotBlank @Address @Size(max = ItemRules.LONGEST_ADDRESS)
        String url,

        @NotBlank @Size(min = ItemRules.SHORTEST_DESCRIPTION, max = ItemRules.LONGEST_DESCRIPTION)
        String description,

        @Size(max = ItemRules.MOST_CATEGORIES) List<@TermName String> category,
        @Size(max = ItemRules.MOST_TAGS) List<@TermName String> tags,
        @Size(max = ItemRules.LONGEST_LICENSE) String license,
        @Address @Size(max = ItemRules.LONGEST_ADDRESS) String sourceUrl,
        @Nullable String icon,
        List<String> images,
        @Nullable String video) {

    public ItemForm {
        name = Normalise.trim(name);
        url = Normalise.trim(url);
        description = Normalise.trim(description);
        category = Term.tidyAll(category);
        tags = Term.tidyAll(
                tags.stream().flatMap(line -> Stream.of(line.split("[,，،]"))).toList());
        license = Normalise.trim(license);
        sourceUrl = Normalise.trim(sourceUrl);
    }

    ItemContent content(ItemLocation location) {
        return new ItemContent(
                name, url, description, category, tags, license, sourceUrl, icon, images, video, location);
    }
}
