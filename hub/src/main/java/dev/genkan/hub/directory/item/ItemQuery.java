package dev.genkan.hub.directory.item;

import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.Size;
import java.util.Locale;

/** Which items a member's dashboard, or the console, lists. */
public record ItemQuery(
        @OneOf({"all", "pending", "approved", "rejected"}) String status,
        @Size(max = 100) String search,

        @OneOf({"name", "updated_at", "status", "submitted_at"})
        String sortBy,

        @OneOf({"asc", "desc"}) String sortOrder,
        @OneOf({"true", "false"}) String deleted) {

    public ItemQuery {
        status = Normalise.orDefault(status, "all");
        search = Normalise.trim(search);
        sortBy = Normalise.orDefault(sortBy, "updated_at");
        sortOrder = Normalise.orDefault(sortOrder, "desc");
        deleted = Normalise.orDefault(deleted, "false");
    }

    /** Shows the defaults in a form that did not send them. */
    public Form<ItemQuery> fill(Form<ItemQuery> form) {
        return form.prefill("status", status)
                .prefill("sortBy", sortBy)
                .prefill("sortOrder", sortOrder)
                .prefill("deleted", deleted);
    }

    public Selection selection() {
        String column = switch (sortBy) {
            case "name" -> "name_key";
            case "status" -> "status";
            case "submitted_at" -> "submitted_at";
            default -> "updated_at";
        };
        Selection selection = Selection.all()
                .where(deleted.equals("true") ? "deleted_at IS NOT NULL" : "deleted_at IS NULL")
                .matching(search)
                .orderBy(column + (sortOrder.equals("asc") ? " ASC" : " DESC"));
        return status.equals("all") ? selection : selection.where("status = ?", status.toUpperCase(Locale.ROOT));
    }
}
