package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** Refuses files that are not text, by name where people are likely to bring them. */
final class BinaryFiles {

    private static final Pattern IMAGE = Pattern.compile(
            "(?s)\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF....WEBP|....ftyp(?:hei|avif|mif)|II\\*\\x00|MM\\x00\\*|BM..\\x00{4}");
    private static final Pattern ARCHIVE =
            Pattern.compile("PK[\\x03\\x05]|\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A|BZh.1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD");
    private static final Pattern OFFICE = Pattern.compile(
            "(?s)\\xD0\\xCF\\x11\\xE0|\\{\\\\rtf|PK\\x03.*?(?:\\[Content_Types]\\.xml|xl/work|vnd\\.oasis\\.opendoc)");
    private static final Pattern BROWSER_STORE = Pattern.compile("SQLite format 3|bplist0");

    private BinaryFiles() {}

    static void refuseKnownKinds(byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        refuseIf(OFFICE.matcher(bytes).lookingAt(), "bookmarks.office");
        refuseIf(ARCHIVE.matcher(bytes).lookingAt(), "bookmarks.archive");
        refuseIf(IMAGE.matcher(bytes).lookingAt(), "bookmarks.image");
        refuseIf(BROWSER_STORE.matcher(bytes).lookingAt(), "bookmarks.browserStore");
        refuseIf(bytes.startsWith("%PDF-"), "bookmarks.pdf");
        refuseIf(bytes.startsWith("mozLz4"), "bookmarks.jsonlz4");
    }

    /** A few stray control characters are forgiven; random bytes hold one in ten. */
    static void refuseUnlessText(String head) {
        long controls =
                head.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        refuseIf(controls > 16 && controls > head.length() / 20, "bookmarks.binary");
    }

    private static void refuseIf(boolean matches, String key) {
        if (matches) {
            throw UnreadableFile.unknown(key);
        }
    }
}
