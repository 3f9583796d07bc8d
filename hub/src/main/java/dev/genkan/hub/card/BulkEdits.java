package dev.genkan.hub.card;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.tag.Tag;
import dev.genkan.hub.tag.Tagging;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Holds;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import dev.genkan.validation.OneOrMany;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Changes many cards as one step. */
@Component
public class BulkEdits {
    private final Steps steps;
    private final Cards cards;

    /**
     * What to do to which cards.
     *
     * @param action {@code tag} adds the tags and {@code untag} removes them. {@code move} puts them in the place of the
     *     tag {@code from}, or of all tags
     */
    public record Request(
            @NotEmpty @Size(max = 5_000) List<@NotNull Long> ids,

            @NotNull @OneOf({"tag", "untag", "move", "delete"})
            String action,

            @OneOrMany @Size(max = Tag.MOST_PER_CARD) List<@Size(max = Tag.LONGEST_NAME) String> tags,
            @Nullable Long from) {
        public Request {
            tags = Tag.tidyAll(tags);
        }

        @Holds(at = "tags", message = "{validation.required}")
        boolean isComplete() {
            return "delete".equals(action) || !tags.isEmpty();
        }
    }

    BulkEdits(Steps steps, Cards cards) {
        this.steps = steps;
        this.cards = cards;
    }

    /** All or nothing: a card that is missing is a 404. Returns the number of cards. */
    public Changed<Integer> apply(Owner owner, Request request) {
        List<Long> ids = request.ids().stream().distinct().toList();
        return steps.make(
                owner,
                change -> {
                    Tagging tagging = new Tagging(change);
                    String from = request.from() == null
                            ? null
                            : change.get(Tables.TAG, request.from()).text("name");
                    for (List<Long> batch : Change.batches(ids)) {
                        List<Row> rows = change.find(Tables.CARD, "id", batch);
                        if (rows.size() < batch.size()) {
                            throw Refusal.notFound();
                        }
                        if (request.action().equals("delete")) {
                            change.delete(Tables.CARD, rows);
                        } else {
                            cards.load(owner, batch)
                                    .forEach(card ->
                                            retag(change, tagging, card, tagsAfter(request, card.tags(), from)));
                        }
                    }
                    return ids.size();
                },
                count -> Message.of("step.bulk." + request.action(), count));
    }

    private static void retag(Change change, Tagging tagging, Card card, List<String> tags) {
        if (tags.size() > Tag.MOST_PER_CARD) {
            throw Refusal.invalid("tags", "validation.tooMany", Map.of("max", Tag.MOST_PER_CARD));
        }
        if (tagging.replace(card.id(), tags, Change::rankLast)) {
            CardEdits.touch(change, change.get(Tables.CARD, card.id()), Row.empty());
        }
    }

    private static List<String> tagsAfter(Request request, List<String> before, @Nullable String from) {
        if (request.action().equals("untag")) {
            List<String> removed = request.tags().stream().map(Normalise::key).toList();
            return before.stream()
                    .filter(name -> !removed.contains(Normalise.key(name)))
                    .toList();
        }
        Stream<String> kept =
                before.stream().filter(name -> request.action().equals("tag") || (from != null && !name.equals(from)));
        return Tag.tidyAll(Stream.concat(kept, request.tags().stream()).toList());
    }
}
