package dev.genkan.hub.card;

import static java.util.stream.Collectors.toSet;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Tables;
import dev.genkan.problem.Refusal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Relates cards. A relation is made and removed in both directions. */
final class Relations {
    private Relations() {}

    /** Returns whether anything changed. Those that stay keep their order. */
    static boolean replace(Change change, long cardId, List<Long> ids) {
        Set<Long> wanted = new LinkedHashSet<>(ids);
        if (wanted.contains(cardId) || change.find(Tables.CARD, "id", wanted).size() < wanted.size()) {
            throw Refusal.invalid("related", "validation.related");
        }
        List<Row> outward = change.find(Tables.RELATION, "card_id", List.of(cardId));
        Set<Long> shown = outward.stream()
                .filter(row -> !row.flag("hidden"))
                .map(row -> row.number("related_id"))
                .collect(toSet());
        Predicate<Long> changes = other -> wanted.contains(other) != shown.contains(other);
        change.delete(
                Tables.RELATION,
                outward.stream()
                        .filter(row -> changes.test(row.number("related_id")))
                        .toList());
        change.delete(
                Tables.RELATION,
                change.find(Tables.RELATION, "related_id", List.of(cardId)).stream()
                        .filter(row -> changes.test(row.number("card_id")))
                        .toList());
        change.insert(
                Tables.RELATION,
                wanted.stream()
                        .filter(changes)
                        .flatMap(other -> Stream.of(relation(change, cardId, other), relation(change, other, cardId)))
                        .toList());
        return !wanted.equals(shown);
    }

    private static Row relation(Change change, long from, long to) {
        return Row.empty()
                .set("card_id", from)
                .set("related_id", to)
                .set("sort_rank", Change.rankLast(change.nextId()));
    }
}
