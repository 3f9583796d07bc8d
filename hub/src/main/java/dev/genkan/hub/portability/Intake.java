package dev.genkan.hub.portability;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.genkan.hub.bookmarks.Bookmark;
import dev.genkan.hub.bookmarks.BookmarkSink;
import dev.genkan.hub.bookmarks.Place;
import dev.genkan.hub.bookmarks.Remark;
import dev.genkan.hub.card.CardEdits;
import dev.genkan.hub.card.CardTypes;
import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.hub.tag.Tagging;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** Writes the entries of a file into a collection as they are read, a batch at a time. */
final class Intake implements BookmarkSink {
    private static final int MOST_CHARACTERS_HELD = 2_000_000;

    private final Change change;
    private final Tagging tagging;
    private final Tally tally;
    private final Admittance admittance;
    private final boolean overwrite;
    private final DoubleConsumer progress;
    private final List<Entry> batch = new ArrayList<>();
    private final Set<Long> overwritten = new HashSet<>();
    private int charactersHeld;

    private record Entry(List<String> tags, Row given, Row columns, Instant added) {
        String key() {
            return columns.text("match_key");
        }
    }

    Intake(Change change, Tally tally, String format, boolean overwrite, DoubleConsumer progress) {
        this.change = change;
        this.tagging = new Tagging(change);
        this.tally = tally;
        this.admittance = new Admittance(tally, format);
        this.overwrite = overwrite;
        this.progress = progress;
    }

    @Override
    public void accept(Place where, Bookmark bookmark) {
        admittance.admit(where, bookmark).ifPresent(draft -> {
            Row columns = CardEdits.completed(CardTypes.SITE, draft.columns());
            batch.add(new Entry(
                    requireNonNull(draft.tags()),
                    draft.columns(),
                    columns,
                    requireNonNullElse(bookmark.added(), change.time())));
            charactersHeld += columns.text("description").length()
                    + columns.text("content").length();
        });
        if (batch.size() == Change.BATCH || charactersHeld > MOST_CHARACTERS_HELD) {
            flush();
        }
    }

    @Override
    public void skip(Place where, Remark reason) {
        tally.skip(where, reason.message());
    }

    @Override
    public void warn(Place where, Remark remark) {
        tally.warn(where, remark.message());
    }

    @Override
    public void progress(double fraction) {
        progress.accept(fraction);
    }

    void flush() {
        Map<String, Row> known = new HashMap<>();
        change.find(Tables.CARD, "match_key", batch.stream().map(Entry::key).toList())
                .forEach(card -> known.put(card.text("match_key"), card));
        List<Row> added = new ArrayList<>();
        Map<Long, List<String>> tags = new LinkedHashMap<>();
        List<Entry> matched = new ArrayList<>();
        for (Entry entry : batch) {
            if (known.containsKey(entry.key())) {
                matched.add(entry);
                continue;
            }
            long id = change.nextId();
            Row card = CardEdits.asNew(id, Change.rankLast(id), entry.added()).with(entry.columns());
            known.put(entry.key(), card);
            added.add(card);
            tags.put(id, entry.tags());
        }
        change.insert(Tables.CARD, added);
        tagging.tagNew(tags, Change::rankLast);
        tally.added += added.size();
        matched.forEach(entry -> merge(requireNonNull(known.get(entry.key())), entry));
        batch.clear();
        charactersHeld = 0;
    }

    private void merge(Row card, Entry entry) {
        long id = card.number("id");
        if (change.made(id) || (overwrite && !overwritten.add(id))) {
            // The same link in a second folder of this file: one card, with both folders.
            tagging.add(id, entry.tags());
            tally.duplicates++;
        } else if (overwrite && overwrite(card, entry)) {
            tally.updated++;
        } else {
            tally.duplicates++;
        }
    }

    /** Takes only what the entry has, as most formats cannot say "none". Returns whether that changed the card. */
    private boolean overwrite(Row card, Entry entry) {
        Row given = entry.given().with(Row.empty());
        given.values()
                .values()
                .removeIf(value -> "".equals(value) || Long.valueOf(0).equals(value));
        boolean retagged =
                !entry.tags().isEmpty() && tagging.replace(card.number("id"), entry.tags(), Change::rankLast);
        if (!retagged && card.with(given).equals(card)) {
            return false;
        }
        CardEdits.touch(change, card, given);
        return true;
    }
}
