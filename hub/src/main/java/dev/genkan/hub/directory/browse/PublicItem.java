package dev.genkan.hub.directory.browse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.Status;
import dev.genkan.hub.directory.taxonomy.Terms;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item as visitors see it: the approved text, and what its owner's plan adds today.
 *
 * @param kilometres from the visitor, in a list that is sorted by distance
 */
public record PublicItem(
        String id,
        String slug,
        @JsonUnwrapped ItemContent content,
        @JsonIgnore List<Terms.Label> labels,
        Status status,
        boolean verified,
        boolean sponsored,
        boolean featured,
        Instant approvedAt,
        @Nullable Long kilometres) {

    public String path() {
        return "/directory/items/" + slug;
    }
}
