package dev.genkan.hub.portability.archive;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardTypes;
import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Counts;
import dev.genkan.hub.collection.Rows;
import dev.genkan.hub.collection.Table;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.portability.report.ImportOptions;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.language.Message;
import dev.genkan.upload.Uploads;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.springframework.stereotype.Component;

/** Brings a source into a collection, within one step. It knows cards, tags and appearance; other tables follow their cards. */
@Component
public class Merger {
    private static final List<Table> MATCHED = List.of(Tables.CARD, Tables.TAG, Tables.APPEARANCE);
    private static final double SHARE_OF_CARDS = 0.8;

    private final List<Table> tables;
    private final Rows rows;
    private final Counts counts;
    private final CardTypes types;
    private final Uploads uploads;

    Merger(List<Table> tables, Rows rows, Counts counts, CardTypes types, Uploads uploads) {
        this.tables = Layout.parentsFirst(tables);
        this.rows = rows;
        this.counts = counts;
        this.types = types;
        this.uploads = uploads;
    }

    public void merge(Change change, Source source, ImportOptions options, Tally tally, DoubleConsumer progress) {
        if (options.cleans()) {
            clear(change, source, tally);
        }
        Merge merge = new Merge(
                change,
                source,
                tally,
                new IncomingFiles(change.owner(), source, uploads, tally, options.dryRun()),
                options.overwrites(),
                rows);
        new CardMerge(merge, types, !options.cleans()).run(fraction -> progress.accept(SHARE_OF_CARDS * fraction));
        new NamedMerge(merge).tags();
        new NamedMerge(merge).appearances();
        tables.stream().filter(table -> !MATCHED.contains(table)).forEach(table -> new ChildMerge(merge, table).run());
        tally.updated += merge.changed.size();
        tally.duplicates -= merge.changed.size();
        source.tables().stream()
                .filter(name -> tables.stream().map(Layout::name).noneMatch(name::equals))
                .forEach(name -> tally.warn(Tally.quoted(name), Message.of("import.unknownTable")));
        progress.accept(1);
    }

    /** Removes every card and tag. */
    public void clear(Change change, Tally tally) {
        tally.removed = counts.all(change.owner());
        change.deleteAll(Tables.CARD);
        change.deleteAll(Tables.TAG);
    }

    // What a source cannot hold, such as the appearance, is not its to replace.
    private void clear(Change change, Source source, Tally tally) {
        if (source.sitesOnly()) {
            tally.removed = counts.byType(change.owner()).getOrDefault(Card.SITE, 0L);
            change.deleteAll(Tables.CARD, "type", Card.SITE);
            rows.forEach(
                    change.owner().id(),
                    Tables.TAG,
                    tag -> change.delete(
                            Tables.TAG,
                            counts.inTag(change.owner(), tag.number("id")) == 0 ? List.of(tag) : List.of()));
        } else {
            clear(change, tally);
            tables.stream()
                    .filter(table -> source.tables().contains(Layout.name(table)))
                    .forEach(change::deleteAll);
        }
    }
}
