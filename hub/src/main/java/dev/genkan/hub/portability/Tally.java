package dev.genkan.hub.portability;

import dev.genkan.hub.bookmarks.Place;
import dev.genkan.language.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Counts what happens to the entries of one file. */
final class Tally {
    static final int MOST_NOTES = 10_000;

    long added;
    long updated;
    long duplicates;

    private final Function<Message, String> translate;
    private final List<ImportReport.Note> skipped = new ArrayList<>();
    private final List<ImportReport.Note> warnings = new ArrayList<>();
    private long skippedCount;

    Tally(Function<Message, String> translate) {
        this.translate = translate;
    }

    void skip(Place where, Message reason) {
        skippedCount++;
        note(skipped, where, reason);
    }

    void warn(Place where, Message reason) {
        note(warnings, where, reason);
    }

    ImportReport report(String format) {
        return new ImportReport(format, added, updated, duplicates, skippedCount, skipped, warnings);
    }

    private void note(List<ImportReport.Note> notes, Place where, Message reason) {
        if (notes.size() < MOST_NOTES) {
            Message place = Message.of("import.place." + where.unit().name().toLowerCase(Locale.ROOT), where.number());
            notes.add(new ImportReport.Note(translate.apply(place), translate.apply(reason)));
        }
    }
}
