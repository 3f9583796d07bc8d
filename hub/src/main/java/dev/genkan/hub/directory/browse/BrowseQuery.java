package dev.genkan.hub.directory.browse;

import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * What a visitor asks for.
 *
 * @param category its slug, name or id, as for the tag
 * @param company its slug or id
 * @param sort by default the name, with names that match the search first
 */
record BrowseQuery(
        @Size(max = 200) String search,
        @Size(max = 255) String category,
        @Size(max = 255) String tag,
        @Size(max = 255) String company,

        @OneOf({"name", "newest", "popular", "near"}) @Nullable
        String sort) {

    BrowseQuery {
        search = Normalise.trim(search);
        category = Normalise.trim(category);
        tag = Normalise.trim(tag);
        company = Normalise.trim(company);
        sort = Normalise.blankToNull(sort);
    }
}
