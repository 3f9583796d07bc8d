package dev.genkan.hub.card;

import dev.genkan.hub.collection.Row;
import dev.genkan.hub.tag.Tag;
import dev.genkan.problem.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checked values for a card. What is null, and any column that is missing, stays as it is. */
public record CardDraft(
        @Nullable String type,
        Row columns,
        @Nullable List<String> tags,
        @Nullable List<Long> related,
        @Nullable Instant basedOn) {
    private static final Map<String, String> COLUMN_BY_OPTIONAL_FIELD = Map.of(
            "url", "url", "identity", "identity", "qrImage", "qr_image", "todos", "todos", "alternates", "alternates");

    public static CardDraft of(Row columns, @Nullable List<String> tags) {
        return new CardDraft(null, columns, tags == null ? null : Tag.tidyAll(tags), null, null);
    }

    /** A site with only these values. */
    public static CardDraft site(String name, String url, String description, List<String> tags) {
        return of(Row.empty().set("name", name).set("url", url).set("description", description), tags);
    }

    void requireOnlyFieldsOf(CardType kind) {
        COLUMN_BY_OPTIONAL_FIELD.forEach((field, column) -> {
            if (!kind.has(field) && !columns.text(column).isEmpty()) {
                throw Refusal.invalid(field, "validation.notOfType", kind.label());
            }
        });
        if (!kind.has("related") && related != null && !related.isEmpty()) {
            throw Refusal.invalid("related", "validation.notOfType", kind.label());
        }
    }
}
