package dev.genkan.hub.bookmarks;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An entry while a reader gathers its fields, which must be clean by the time it is delivered. */
final class Draft {

    private static final int MOST_LOSSES = 10;
    private static final Set<String> YES =
            Set.of("1", "yes", "y", "true", "x", "wahr", "ja", "vrai", "oui", "verdadero", "sí", "✓");
    private static final Set<String> NO =
            Set.of("", "0", "no", "n", "false", "-", "falsch", "nein", "faux", "non", "falso");

    String url = "";
    String title = "";
    String description = "";
    String note = "";
    List<String> tags = List.of();
    List<String> folders = List.of();
    boolean unread;
    boolean archived;
    boolean pinned;

    private final Place place;
    private final List<Remark> losses = new ArrayList<>();
    private @Nullable Instant added;

    Draft(Place place) {
        this.place = place;
    }

    void setDate(String text) {
        setDate(text, Dates::parse);
    }

    void setDate(String text, Function<String, Optional<Instant>> parser) {
        try {
            added = parser.apply(Text.trimmed(text)).orElse(null);
        } catch (DateTimeException unreadable) {
            lose(Remark.of("bookmarks.unreadableDate", text));
        }
    }

    boolean flag(String text) {
        String word = Text.keyword(text);
        if (!YES.contains(word) && !NO.contains(word)) {
            lose(Remark.of("bookmarks.unreadableFlag", text));
        }
        return YES.contains(word);
    }

    void lose(Remark loss) {
        if (losses.size() < MOST_LOSSES) {
            losses.add(loss);
        }
    }

    void deliverTo(BookmarkSink sink) {
        String address = Text.trimmed(url);
        if (address.isEmpty()) {
            sink.skip(place, Remark.of("bookmarks.noAddress"));
            return;
        }
        sink.accept(
                place, new Bookmark(address, title, description, note, tags, folders, added, unread, archived, pinned));
        losses.forEach(loss -> sink.warn(place, loss));
    }
}
