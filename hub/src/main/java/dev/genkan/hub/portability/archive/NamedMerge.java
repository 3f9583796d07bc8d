package dev.genkan.hub.portability.archive;

import dev.genkan.hub.appearance.Appearance;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Table;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.hub.tag.Tag;
import dev.genkan.hub.tag.Tagging;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Writes the rows that are known by a name: tags, and the appearance of each theme. */
final class NamedMerge {
    private final Merge merge;
    private final Set<Long> written = new HashSet<>();

    NamedMerge(Merge merge) {
        this.merge = merge;
    }

    void tags() {
        Columns columns = merge.columns(Tables.TAG);
        merge.source.forEach(Layout.name(Tables.TAG), members -> {
            String given = Tag.tidy(columns.toRow(members, text -> text).text("name"));
            Row named = Tagging.named(Tally.start(given, Tag.LONGEST_NAME));
            if (named.text("match_key").isEmpty()) {
                merge.tally.warn(Message.of("field.tags"), Message.of("import.tagUnnamed"));
                return;
            }
            if (given.length() > Tag.LONGEST_NAME) {
                merge.tally.warn(
                        Message.of("field.tags"),
                        Message.of("import.shortened", Tally.quoted(given), Tag.LONGEST_NAME));
            }
            Row own = merge.change.find(Tables.TAG, "match_key", List.of(named.text("match_key"))).stream()
                    .findFirst()
                    .orElse(null);
            if (own != null && written.contains(own.number("id"))) {
                merge.tally.warn(Tally.quoted(given), Message.of("import.tagMerged", own.text("name")));
            }
            long id = write(Tables.TAG, own, () -> {
                Row tag = Row.empty()
                        .set("created_at", merge.change.time())
                        .with(columns.toRow(members, merge::rewrite))
                        .with(named)
                        .set("sort_rank", merge.rank(Tables.TAG, own));
                // A file must not publish a tag that its owner has kept private.
                return own == null
                        ? tag
                        : tag.set("published", own.flag("published")).set("created_at", own.number("created_at"));
            });
            merge.ids(Tables.TAG).put(columns.id(members, "id"), id);
        });
    }

    void appearances() {
        Columns columns = merge.columns(Tables.APPEARANCE);
        merge.source.forEach(Layout.name(Tables.APPEARANCE), members -> {
            String theme = String.valueOf(members.get("theme"));
            if (!Appearance.THEMES.contains(theme)) {
                throw Refusal.of(HttpStatus.BAD_REQUEST, "ARCHIVE_BAD_VALUE", Layout.name(Tables.APPEARANCE), "theme");
            }
            write(
                    Tables.APPEARANCE,
                    merge.change.find(Tables.APPEARANCE, "theme", List.of(theme)).stream()
                            .findFirst()
                            .orElse(null),
                    () -> columns.toRow(members, merge::rewrite));
        });
    }

    // The values are asked for only if they are written, as that stores their files.
    private long write(Table table, @Nullable Row own, Supplier<Row> values) {
        long id = own == null ? merge.change.nextId() : own.number("id");
        if (written.add(id)) {
            if (own == null) {
                merge.change.insert(table, List.of(values.get().set("id", id)));
            } else if (merge.overwrite) {
                merge.change.update(table, own, values.get().set("id", id));
            }
        }
        return id;
    }
}
