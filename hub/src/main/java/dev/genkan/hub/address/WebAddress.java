package dev.genkan.hub.address;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.IDN;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * An http or https address. It is read leniently, as browsers do: {@code java.net.URI} refuses host names with an
 * underscore and paths with a space, both of which people have bookmarked.
 */
public record WebAddress(
        String scheme, String user, String host, String port, String path, String query, String fragment) {
    public static final int LONGEST = 16_384;

    private static final Pattern FORM = Pattern.compile(
            "(?i)(https?)://([^/?#\\\\\\s]*@)?(\\[[0-9a-f:.]+]|[^\\[\\]/?#:@\\\\<>\"|^\\s\\p{Z}]+)(?::(\\d{0,5}))?"
                    + "(/[^?#]*)?(?:\\?([^#]*))?(?:#(.*))?");
    private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]*:(?!\\d+(/|$))");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern RESPELLED = Pattern.compile("%\\p{XDigit}{2}|[^!-~]+");

    public static Optional<WebAddress> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (text.length() > LONGEST || !parts.matches() || CONTROL.matcher(text).find()) {
            return Optional.empty();
        }
        IntFunction<String> part = index -> requireNonNullElse(parts.group(index), "");
        return Optional.of(new WebAddress(
                part.apply(1).toLowerCase(Locale.ROOT),
                part.apply(2),
                part.apply(3).toLowerCase(Locale.ROOT),
                part.apply(4),
                part.apply(5),
                part.apply(6),
                part.apply(7)));
    }

    /** With https:// in front if it has no scheme, as an address from SakuraNav may. */
    public static String completed(String text) {
        return text.isEmpty() || SCHEME.matcher(text).lookingAt() ? text : "https://" + text;
    }

    /** The host as people say it. */
    public String site() {
        return host.startsWith("www.") && host.length() > 4 ? host.substring(4) : host;
    }

    /** The one form in which addresses are compared. It joins only spellings, never what could be two pages. */
    public String normalised() {
        boolean usualPort = port.isEmpty() || port.equals(scheme.equals("http") ? "80" : "443");
        return scheme + "://" + user + asciiHost() + (usualPort ? "" : ":" + port)
                + respell(StringUtils.trimTrailingCharacter(path, '/'))
                + (query.isEmpty() ? "" : "?" + respell(query))
                + (fragment.isEmpty() ? "" : "#" + respell(fragment));
    }

    private String asciiHost() {
        try {
            return host.chars().allMatch(c -> c < 128) ? host : IDN.toASCII(host, IDN.ALLOW_UNASSIGNED);
        } catch (IllegalArgumentException noDomainName) {
            return host;
        }
    }

    private static String respell(String part) {
        return RESPELLED.matcher(part).replaceAll(match -> {
            String text = match.group();
            String plain = text.startsWith("%") ? Character.toString(Integer.parseInt(text.substring(1), 16)) : text;
            boolean byteOfLetter = text.startsWith("%") && plain.charAt(0) > 127;
            return byteOfLetter ? text.toUpperCase(Locale.ROOT) : UriUtils.encode(plain, UTF_8);
        });
    }
}
