package dev.genkan.hub.portability.archive;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardEdits;
import dev.genkan.hub.card.CardType;
import dev.genkan.hub.card.CardTypes;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Decides what becomes of each card, and then writes them: a note may link to a card that comes after it. */
final class CardMerge {
    private static final List<String> COMPARED = List.of("url", "identity", "description", "content", "extra");
    private static final int LONGEST_TYPE = 100;

    private final Merge merge;
    private final CardTypes types;
    private final Columns columns;
    private final boolean matching;
    private final Set<Long> claimed = new HashSet<>();
    private final Set<Long> toWrite = new HashSet<>();
    private final Map<String, Long> newByKey = new HashMap<>();

    CardMerge(Merge merge, CardTypes types, boolean matching) {
        this.merge = merge;
        this.types = types;
        this.matching = matching;
        this.columns = merge.columns(Tables.CARD);
    }

    void run(DoubleConsumer progress) {
        merge.inBatches(Tables.CARD, this::decide);
        double total = Math.max(1, toWrite.size());
        merge.inBatches(Tables.CARD, batch -> {
            write(batch);
            progress.accept(1 - toWrite.size() / total);
        });
    }

    private void decide(List<Map<String, Object>> batch) {
        List<Row> cards = batch.stream()
                .map(members ->
                        card(members, text -> References.rewrite(text, merge.files::sourceFingerprint, id -> "0")))
                .toList();
        Map<String, List<Row>> existing = merge
                .change
                .find(
                        Tables.CARD,
                        "match_key",
                        matching
                                ? cards.stream()
                                        .map(card -> card.text("match_key"))
                                        .toList()
                                : List.of())
                .stream()
                .sorted(Comparator.comparing(card -> card.number("sort_rank")))
                .collect(groupingBy(card -> card.text("match_key")));
        for (Row card : cards) {
            if (merge.ids(Tables.CARD).containsKey(card.number("id"))) {
                throw Refusal.of(HttpStatus.BAD_REQUEST, "ARCHIVE_BAD_VALUE", Layout.name(Tables.CARD), "id");
            }
            merge.ids(Tables.CARD)
                    .put(card.number("id"), target(card, existing.getOrDefault(card.text("match_key"), List.of())));
        }
    }

    private long target(Row card, List<Row> candidates) {
        boolean identified = types.of(card.text("type")).identity() != CardType.Identity.NONE;
        List<Long> matches = candidates.stream()
                .filter(own -> identified || isCopy(card, own))
                .map(own -> own.number("id"))
                .toList();
        // Twins are paired off in their order.
        for (long match : matches) {
            if (claimed.add(match)) {
                if (merge.overwrite) {
                    merge.overwritten.add(match);
                    toWrite.add(card.number("id"));
                }
                merge.tally.duplicates++;
                return match;
            }
        }
        Long twin = matches.isEmpty() ? newByKey.get(card.text("match_key")) : matches.get(0);
        if (twin != null && identified) {
            merge.tally.duplicates++;
            merge.tally.warn(Tally.quoted(card.text("name")), Message.of("import.twin"));
            return twin;
        }
        long id = merge.change.nextId();
        if (matching) {
            newByKey.put(card.text("match_key"), id);
        }
        toWrite.add(card.number("id"));
        merge.tally.added++;
        return id;
    }

    private boolean isCopy(Row card, Row own) {
        return COMPARED.stream()
                .allMatch(column -> card.text(column)
                        .equals(References.rewrite(own.text(column), merge.files::ownFingerprint, id -> "0")));
    }

    private void write(List<Map<String, Object>> batch) {
        List<Row> added = new ArrayList<>();
        for (Map<String, Object> members : batch) {
            if (!toWrite.remove(columns.id(members, "id"))) {
                continue;
            }
            Row card = card(members, merge::rewrite);
            long id = requireNonNull(merge.ids(Tables.CARD).get(card.number("id")));
            card.set("id", id);
            if (merge.change.made(id)) {
                added.add(CardEdits.asNew(id, merge.rank(Tables.CARD, null), merge.change.time())
                        .with(card));
            } else {
                overwrite(merge.change.get(Tables.CARD, id), card);
            }
        }
        merge.change.insert(Tables.CARD, added);
    }

    private void overwrite(Row own, Row card) {
        Row rank = Row.empty().set("sort_rank", merge.rank(Tables.CARD, own));
        boolean differs = card.values().keySet().stream()
                .filter(column -> !column.endsWith("_at"))
                .anyMatch(
                        column -> !same(card.values().get(column), own.values().get(column)));
        if (merge.change.update(Tables.CARD, own, differs ? card.with(rank) : rank)) {
            merge.changed.add(own.number("id"));
        }
    }

    // The owner may hold equal files under two ids, and a link to a deleted card leaves as a link to none.
    private boolean same(@Nullable Object incoming, @Nullable Object own) {
        UnaryOperator<String> plain = text -> References.rewrite(text, merge.files::ownFingerprint, this::idIfThere);
        return (incoming instanceof String left && own instanceof String right)
                ? plain.apply(left).equals(plain.apply(right))
                : Objects.equals(incoming, own);
    }

    private String idIfThere(String id) {
        long card = Long.parseLong(id);
        return merge.change.made(card)
                        || !merge.change.find(Tables.CARD, "id", List.of(card)).isEmpty()
                ? id
                : "0";
    }

    private Row card(Map<String, Object> members, UnaryOperator<String> rewrite) {
        Row card = columns.toRow(members, rewrite).set("id", columns.id(members, "id"));
        if (card.text("type").length() > LONGEST_TYPE) {
            throw Refusal.of(HttpStatus.BAD_REQUEST, "ARCHIVE_BAD_VALUE", Layout.name(Tables.CARD), "type");
        }
        // Lists are read by these being 0 or 1.
        Stream.of("pinned", "archived", "unread", "skip_check")
                .filter(card.values()::containsKey)
                .forEach(flag -> card.set(flag, card.flag(flag)));
        return CardEdits.completed(types.of(Normalise.orDefault(card.text("type"), Card.SITE)), card);
    }
}
