package dev.genkan.hub.portability.report;

import dev.genkan.hub.bookmarks.Place;
import dev.genkan.language.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Counts what happens to the cards of one file. */
public final class Tally {
    static final int MOST_NOTES = 10_000;
    private static final int LONGEST_QUOTE = 80;
    private static final Pattern BARE_DOMAIN =
            Pattern.compile("(?i)(?:[\\w-]{1,63}\\.){1,10}[a-z]{2,}(?::\\d+)?(?:[/?#]\\S*)?");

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

    /** The text cut to this length, with a warning if it was longer. */
    public String fit(Place where, String text, int longest) {
        if (text.length() > longest) {
            warn(where, Message.of("import.shortened", quoted(text), longest));
        }
        return start(text, longest);
    }

    /** With https:// in front, and a warning, if somebody typed the address without. */
    public String withScheme(Place where, String address) {
        if (!BARE_DOMAIN.matcher(address).matches()) {
            return address;
        }
        warn(where, Message.of("import.schemeAdded", quoted("https://" + address)));
        return "https://" + address;
    }

    public ImportReport report(String format) {
        return new ImportReport(format, added, updated, duplicates, removed, skippedCount, skipped, warnings);
    }

    /** The start of a name from the file, to say where something is. */
    public static Message quoted(String name) {
        return Message.literal(start(name, LONGEST_QUOTE));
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
