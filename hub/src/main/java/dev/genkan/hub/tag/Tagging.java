package dev.genkan.hub.tag;

import static java.util.Objects.requireNonNull;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.search.Folding;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;

/** Puts tags on cards by name within one change, creating the tags that are missing. */
public final class Tagging {
    private final Change change;
    private final Map<String, Long> idByName = new HashMap<>();

    public Tagging(Change change) {
        this.change = change;
    }

    /**
     * Tags cards that are new.
     *
     * @param rank gives a card's rank within each tag from its id
     */
    public void tagNew(Map<Long, List<String>> namesByCard, LongUnaryOperator rank) {
        resolve(namesByCard.values().stream().flatMap(List::stream).toList());
        List<Row> links = new ArrayList<>();
        namesByCard.forEach((cardId, names) -> {
            for (int place = 0; place < names.size(); place++) {
                links.add(link(cardId, idOf(names.get(place)), rank.applyAsLong(cardId), place));
            }
        });
        change.insert(Tables.CARD_TAG, links);
    }

    /** Gives a card exactly these tags. It keeps its place in those it had. Returns whether anything changed. */
    public boolean replace(long cardId, List<String> names, LongUnaryOperator rank) {
        resolve(names);
        Map<Long, Row> old = links(cardId);
        List<Row> added = new ArrayList<>();
        boolean moved = false;
        for (int place = 0; place < names.size(); place++) {
            long tagId = idOf(names.get(place));
            Row kept = old.remove(tagId);
            if (kept == null) {
                added.add(link(cardId, tagId, rank.applyAsLong(change.nextId()), place));
            } else {
                moved |= change.update(Tables.CARD_TAG, kept, Row.empty().set("place", place));
            }
        }
        change.delete(Tables.CARD_TAG, List.copyOf(old.values()));
        change.insert(Tables.CARD_TAG, added);
        return moved || !old.isEmpty() || !added.isEmpty();
    }

    /** Adds tags after those that a card has. */
    public void add(long cardId, List<String> names) {
        resolve(names);
        Map<Long, Row> old = links(cardId);
        long place = old.values().stream()
                .mapToLong(link -> link.number("place"))
                .max()
                .orElse(-1);
        List<Row> added = new ArrayList<>();
        for (String name : names) {
            if (!old.containsKey(idOf(name)) && old.size() + added.size() < Tag.MOST_PER_CARD) {
                added.add(link(cardId, idOf(name), Change.rankLast(change.nextId()), ++place));
            }
        }
        change.insert(Tables.CARD_TAG, added);
    }

    /** The row that puts the card in the tag; a 404 if there is none. */
    public static Row link(Change change, long cardId, long tagId) {
        return change.find(Tables.CARD_TAG, "card_id", List.of(cardId)).stream()
                .filter(link -> link.number("tag_id") == tagId)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    static Row newTag(Change change, String name) {
        long id = change.nextId();
        return named(name).set("id", id).set("sort_rank", Change.rankLast(id)).set("created_at", change.time());
    }

    /** The columns that follow from a tag's name. */
    public static Row named(String name) {
        return Row.empty()
                .set("name", name)
                .set("match_key", Normalise.key(name))
                .set("folded", Folding.fold(name));
    }

    private void resolve(List<String> names) {
        List<String> unknown = names.stream()
                .distinct()
                .filter(name -> !idByName.containsKey(name))
                .toList();
        for (List<String> batch : Change.batches(unknown)) {
            Map<String, Row> byKey = new HashMap<>();
            change.find(
                            Tables.TAG,
                            "match_key",
                            batch.stream().map(Normalise::key).toList())
                    .forEach(tag -> byKey.put(tag.text("match_key"), tag));
            List<Row> created = new ArrayList<>();
            for (String name : batch) {
                Row tag = byKey.computeIfAbsent(Normalise.key(name), key -> {
                    created.add(newTag(change, name));
                    return created.get(created.size() - 1);
                });
                idByName.put(name, tag.number("id"));
            }
            change.insert(Tables.TAG, created);
        }
    }

    private Map<Long, Row> links(long cardId) {
        return change.find(Tables.CARD_TAG, "card_id", List.of(cardId)).stream()
                .collect(Collectors.toMap(link -> link.number("tag_id"), link -> link));
    }

    private long idOf(String name) {
        return requireNonNull(idByName.get(name));
    }

    private static Row link(long cardId, long tagId, long rank, long place) {
        return Row.empty()
                .set("card_id", cardId)
                .set("tag_id", tagId)
                .set("sort_rank", rank)
                .set("place", place);
    }
}
