package dev.genkan.hub.bookmarks;

import java.util.regex.Pattern;

/** Tells addresses from other text, where a file does not say which is which. */
final class Addresses {

    private static final Pattern WEB = Pattern.compile("(?i)(?:[a-z][a-z0-9+.-]{1,30}://|www\\.)\\S++");
    private static final Pattern ANY_SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]{1,30}:\\S++");

    private Addresses() {}

    /** Sure enough to recognise a file or a column by. */
    static boolean isWeb(String text) {
        return WEB.matcher(Text.trimmed(text)).matches();
    }

    static boolean isAny(String text) {
        return isWeb(text) || ANY_SCHEME.matcher(text).matches();
    }
}
