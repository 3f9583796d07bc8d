package dev.genkan.hub.portability.report;

import dev.genkan.hub.bookmarks.Place;
import dev.genkan.language.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Counts what happens to the cards of one file. */
public final class Tally {
    static final int MOST_NOTES = 10_000;

    public long added;
    public long updated;
    public long duplicates;
    public long removed;

    private final Function<Message, String> translate;
    private final List<ImportReport.Note> skipped = new ArrayList<>();
    private final List<ImportReport.Note> warnings = new ArrayList<>();
    private long skippedCount;

    public Tally(Function<Message, String> translate) {
        this.translate = translate;
    }

    public void skip(Place where, Message reason) {
        skip(named(where), reason);
    }

    public void skip(Message where, Message reason) {
        skippedCount++;
        note(skipped, where, reason);
    }

    public void warn(Place where, Message reason) {
        warn(named(where), reason);
    }

    public void warn(Message where, Message reason) {
        note(warnings, where, reason);
    }

    public ImportReport report(String format) {
        return new ImportReport(format, added, updated, duplicates, removed, skippedCount, skipped, warnings);
    }

    /** The start of a name from the file, to say where something is. */
    public static Message quoted(String name) {
        return Message.literal(start(name, 80));
    }

    /** At most that many characters, and no half of one. */
    public static String start(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }

    private static Message named(Place where) {
        return Message.of("import.place." + where.unit().name().toLowerCase(Locale.ROOT), where.number());
    }

    private void note(List<ImportReport.Note> notes, Message where, Message reason) {
        if (notes.size() < MOST_NOTES) {
            notes.add(new ImportReport.Note(translate.apply(where), translate.apply(reason)));
        }
    }
}
