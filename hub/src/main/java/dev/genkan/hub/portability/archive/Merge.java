package dev.genkan.hub.portability.archive;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Rows;
import dev.genkan.hub.collection.Table;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.portability.report.Tally;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One source on its way into one collection: what the tables share while they are written. */
final class Merge {
    private static final int MOST_CHARACTERS_HELD = 2_000_000;

    final Change change;
    final Source source;
    final Tally tally;
    final IncomingFiles files;
    final boolean overwrite;

    /** The existing cards that the source speaks for, and those among them that it has changed. */
    final Set<Long> overwritten = new HashSet<>();

    final Set<Long> changed = new HashSet<>();

    private final Rows rows;
    private final Map<Table, Map<Long, Long>> ids = new HashMap<>();
    private final Map<Object, Long> lastRanks = new HashMap<>();

    Merge(Change change, Source source, Tally tally, IncomingFiles files, boolean overwrite, Rows rows) {
        this.change = change;
        this.source = source;
        this.tally = tally;
        this.files = files;
        this.overwrite = overwrite;
        this.rows = rows;
    }

    Columns columns(Table table) {
        return new Columns(table, rows.columns(table));
    }

    /** This collection's ids by the source's. An id from the source reaches a row only through these. */
    Map<Long, Long> ids(Table table) {
        return ids.computeIfAbsent(table, unused -> new HashMap<>());
    }

    String rewrite(String text) {
        return References.rewrite(
                text,
                files::take,
                id -> ids(Tables.CARD).getOrDefault(Long.parseLong(id), 0L).toString());
    }

    /** Passes on the source's rows in batches that are small in number and in size. */
    void inBatches(Table table, Consumer<List<Map<String, Object>>> action) {
        List<Map<String, Object>> batch = new ArrayList<>();
        AtomicInteger characters = new AtomicInteger();
        source.forEach(Layout.name(table), members -> {
            batch.add(members);
            int size = members.values().stream()
                    .mapToInt(value ->
                            value instanceof Number ? 8 : String.valueOf(value).length() + 8)
                    .sum();
            if (characters.addAndGet(size) > MOST_CHARACTERS_HELD || batch.size() == Change.BATCH) {
                action.accept(batch);
                batch.clear();
                characters.set(0);
            }
        });
        action.accept(batch);
    }

    /** The next rank in one of the source's orders. An existing row keeps its own while that is in order too. */
    long rank(Object order, @Nullable Row existing) {
        boolean inOrder =
                existing != null && existing.number("sort_rank") > lastRanks.getOrDefault(order, Long.MIN_VALUE);
        long rank = existing != null && inOrder ? existing.number("sort_rank") : Change.rankLast(change.nextId());
        lastRanks.put(order, rank);
        return rank;
    }
}
