package dev.genkan.hub.bookmarks;

import java.io.BufferedReader;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one address a line, as typed or as tab managers save them with a title behind. */
final class UrlListReader {

    private static final Pattern LINE = Pattern.compile(
            "(?s)(?:(?:[-*•]|\\d{1,7}[.)])\\h++)?(?:[<\"](?<wrapped>[^\\s>\"]++)[>\"]|(?<url>[^\\s\\h]++))"
                    + "(?:\\h++(?<separator>[-|–]\\h)?(?<title>.*+))?");

    private UrlListReader() {}

    /** Headings and notes may stand between the addresses, but prose that mentions one is no list. */
    static boolean recognises(String head) {
        List<String> lines = Text.split(head, '\n');
        long addresses = lines.stream()
                .map(LINE::matcher)
                .filter(parts -> parts.matches() && Addresses.isWeb(address(parts)))
                .count();
        return addresses > 0 && addresses * 5 >= lines.size();
    }

    static void read(TextFile file, BookmarkSink sink) {
        try (TextSource source = file.open()) {
            Iterator<String> lines = new BufferedReader(source).lines().iterator();
            for (long number = 1; lines.hasNext(); number++) {
                String line = Text.trimmed(lines.next());
                if (!line.isEmpty()) {
                    readLine(line, Place.line(number), sink);
                }
                source.release();
                source.reportProgress(sink);
            }
        }
    }

    private static void readLine(String line, Place place, BookmarkSink sink) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches() || !Addresses.isAny(address(parts))) {
            sink.skip(place, Remark.of("bookmarks.notAnAddress", line));
            return;
        }
        Draft link = new Draft(place);
        link.url = address(parts);
        link.title = Text.oneLine(Objects.toString(parts.group("title"), ""));
        if (!link.title.isEmpty() && parts.group("separator") == null) {
            link.lose(Remark.of("bookmarks.textAfterAddress", link.title));
        }
        link.deliverTo(sink);
    }

    private static String address(Matcher parts) {
        return Objects.requireNonNullElse(parts.group("wrapped"), parts.group("url"));
    }
}
