package dev.genkan.hub.bookmarks;

import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.core.JsonToken;

/** Tells the format from the first part of a file's text. */
final class FormatDetector {

    private static final Pattern MARKUP = Pattern.compile("\\s*+<(?:[!?]|[a-z][a-z0-9]*+[\\s/>])");
    private static final Pattern NETSCAPE_DOCTYPE = Pattern.compile("(?m)^[ \\t]*+<!doctype\\s++netscape-bookmark");
    private static final Pattern LIST_ENTRY = Pattern.compile("<dt>\\s*+<(?:a\\s|h3)");
    private static final Pattern WEB_PAGE = Pattern.compile("<!doctype\\s++html|<body");
    private static final Pattern JSON =
            Pattern.compile("\\s*+(?://.*+\\s*+){0,20}(?:\\{\\s*+(?:[\"'}/]|$)|\\[\\s*+(?:[\\[{\"\\]]|$))");
    private static final Pattern EMPTY_JSON = Pattern.compile("\\s*+(?:\\[\\s*+]|\\{\\s*+})\\s*+");

    private FormatDetector() {}

    static Format detect(TextFile file) {
        String head = file.head();
        if (head.isBlank() || EMPTY_JSON.matcher(head).matches()) {
            throw UnreadableFile.unknown("bookmarks.empty");
        }
        if (JSON.matcher(head).lookingAt()) {
            return json(file);
        }
        String lowerCase = Text.lowerCase(head);
        if (MARKUP.matcher(lowerCase).lookingAt()) {
            return html(lowerCase);
        }
        Optional<CsvLayout> table = CsvDetector.detect(head);
        if (table.isPresent()) {
            return table.get().format();
        }
        if (NETSCAPE_DOCTYPE.matcher(lowerCase).find()) {
            return Format.NETSCAPE_HTML;
        }
        if (UrlListReader.recognises(head)) {
            return Format.URL_LIST;
        }
        throw UnreadableFile.unknown("bookmarks.unknown");
    }

    private static Format html(String head) {
        if (NETSCAPE_DOCTYPE.matcher(head).find()) {
            return Format.NETSCAPE_HTML;
        }
        if (head.contains("<title>pocket export") || head.contains(" time_added=\"")) {
            return Format.POCKET_HTML;
        }
        // Google Bookmarks writes no doctype, and an editor may have put an ordinary one in its place.
        if (LIST_ENTRY.matcher(head).find()
                && (head.contains(" add_date=") || !WEB_PAGE.matcher(head).find())) {
            return Format.NETSCAPE_HTML;
        }
        throw UnreadableFile.unknown("bookmarks.webPage");
    }

    private static Format json(TextFile file) {
        try (JsonCursor json = new JsonCursor(file)) {
            boolean array = json.next() == JsonToken.START_ARRAY;
            while (json.depth() > 0 && json.offset() < TextFile.HEAD_LENGTH) {
                JsonToken token = json.next();
                if (json.depth() == 1 && json.isInProperty("roots")) {
                    return Format.CHROME_JSON;
                }
                if (array && json.depth() == 2 && json.isInProperty("href")) {
                    return Format.PINBOARD_JSON;
                }
                if (token == JsonToken.VALUE_STRING
                        && json.isInProperty("type")
                        && json.text().startsWith("text/x-moz-")) {
                    return Format.FIREFOX_JSON;
                }
            }
        }
        throw UnreadableFile.unknown("bookmarks.otherJson");
    }
}
