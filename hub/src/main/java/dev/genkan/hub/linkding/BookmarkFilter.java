package dev.genkan.hub.linkding;

import dev.genkan.validation.Normalise;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;

/** Which bookmarks a list shows, and in which order. As in linkding, a value that makes no sense is ignored. */
record BookmarkFilter(
        @Nullable String q,
        @Nullable String sort,
        @Nullable String unread,
        @Nullable String shared,

        @BindParam("added_since") @Parameter(name = "added_since") @Nullable
        String addedSince,

        @BindParam("modified_since") @Parameter(name = "modified_since") @Nullable
        String modifiedSince) {

    // A card's folded text starts with its name, and has no letter case or accents for databases to disagree on.
    private static final String TITLE = "(SELECT substr(folded, 1, 100) FROM hub_card_text WHERE card_id = c.id)";

    /** The conditions on the card {@code c}, apart from the search. */
    List<String> conditions() {
        List<String> conditions = new ArrayList<>();
        if ("yes".equals(unread) || "no".equals(unread)) {
            conditions.add("yes".equals(unread) ? "c.unread <> 0" : "c.unread = 0");
        }
        if ("yes".equals(shared)) {
            conditions.add("FALSE");
        }
        Times.read(Normalise.trim(addedSince))
                .ifPresent(time -> conditions.add("c.created_at > " + time.toEpochMilli()));
        Times.read(Normalise.trim(modifiedSince))
                .ifPresent(time -> conditions.add("c.updated_at > " + time.toEpochMilli()));
        return conditions;
    }

    String order() {
        return switch (Normalise.trim(sort)) {
            case "added_asc" -> "c.created_at, c.id";
            case "modified_asc" -> "c.updated_at, c.id";
            case "modified_desc" -> "c.updated_at DESC, c.id DESC";
            case "title_asc" -> TITLE + ", c.id";
            case "title_desc" -> TITLE + " DESC, c.id DESC";
            default -> "c.created_at DESC, c.id DESC";
        };
    }
}
