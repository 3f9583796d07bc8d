package dev.genkan.hub.directory.item;

import dev.genkan.hub.address.Address;
import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.hub.directory.taxonomy.TermName;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOrMany;
import dev.genkan.validation.Sent;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;

/** A change by JSON: what is absent stays, what is null is cleared. A location is replaced as a whole. */
public record ItemPatch(
        Sent<@NotBlank @Size(max = ItemRules.LONGEST_NAME) String> name,
        Sent<@NotBlank @Address @Size(max = ItemRules.LONGEST_ADDRESS) String> url,
        Sent<@NotBlank @Size(min = ItemRules.SHORTEST_DESCRIPTION, max = ItemRules.LONGEST_DESCRIPTION) String>
                description,
        @OneOrMany Sent<@Size(min = 1, max = ItemRules.MOST_CATEGORIES) List<@TermName String>> category,
        Sent<@Size(max = ItemRules.MOST_TAGS) List<@TermName String>> tags,
        Sent<@Size(max = ItemRules.LONGEST_LICENSE) String> license,
        Sent<@Address @Size(max = ItemRules.LONGEST_ADDRESS) String> sourceUrl,
        Sent<String> icon,
        Sent<List<String>> images,
        Sent<String> video,
        Sent<@Valid ItemLocation> location) {

    public ItemPatch {
        name = name.map(Normalise::trim);
        url = url.map(Normalise::trim);
        description = description.map(Normalise::trim);
        category = category.map(Term::tidyAll);
        tags = tags.map(Term::tidyAll);
        license = license.map(Normalise::trim);
        sourceUrl = sourceUrl.map(Normalise::trim);
    }

    public ItemContent over(ItemContent current) {
        return new ItemContent(
                name.orElse(current.name(), ""),
                url.orElse(current.url(), ""),
                description.orElse(current.description(), ""),
                category.orElse(current.category(), List.of()),
                tags.orElse(current.tags(), List.of()),
                license.orElse(current.license(), ""),
                sourceUrl.orElse(current.sourceUrl(), ""),
                icon.orElse(current.icon()),
                images.orElse(current.images(), List.of()),
                video.orElse(current.video()),
                location.orElse(current.location()));
    }
}
