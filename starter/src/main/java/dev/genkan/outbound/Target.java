package dev.genkan.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.IDNA;
import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.HttpHost;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * A URL, read as leniently as browsers do. {@link URI} alone refuses spaces, and finds no host in a name with an
 * underscore. Credentials and the fragment are dropped.
 *
 * @param path with the query, encoded
 */
record Target(HttpHost host, String path) {
    private static final int MAX_LENGTH = 16 * 1024;
    private static final int MAX_PORT = 65_535;
    private static final Pattern NEEDS_ENCODING = Pattern.compile("[^\\w.~:/?@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2})");
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[\\p{XDigit}:.]+]|[^:@]+)(?::(\\d{1,5})?)?");
    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(.*\\.)?(\\d+|0x\\p{XDigit}*)\\.?");
    private static final Pattern ABOVE_ROOT = Pattern.compile("^(?:/\\.\\.(?=/|$))*+/?");
    private static final IDNA NAMES = IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII);

    static Target parse(String url) throws FetchFailure {
        URI uri = lenient(url);
        String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
        Matcher authority = AUTHORITY.matcher(hostAndPort(uri));
        if (!scheme.matches("https?") || !authority.matches()) {
            throw invalid(null);
        }
        int port = authority.group(2) == null ? -1 : Integer.parseInt(authority.group(2));
        if (port == 0 || port > MAX_PORT) {
            throw invalid(null);
        }
        String path = ABOVE_ROOT.matcher(uri.getRawPath()).replaceFirst("/");
        return new Target(
                new HttpHost(scheme, hostName(authority.group(1)), port),
                uri.getRawQuery() == null ? path : path + "?" + uri.getRawQuery());
    }

    /** Where a {@code Location} header leads from here. */
    Target resolve(String location) throws FetchFailure {
        URI reference = lenient(location);
        String text = reference.toString();
        // URI resolves these two by an older standard, under which they lose the last segment.
        if (text.isEmpty() || text.startsWith("?")) {
            return text.isEmpty() ? this : new Target(host, path.replaceFirst("\\?.*", "") + text);
        }
        return parse(lenient(url()).resolve(reference).toString());
    }

    String url() {
        return host.toURI() + path;
    }

    /** Credentials go before decoding, so that an encoded {@code @} cannot change the host. */
    private static String hostAndPort(URI uri) {
        String authority = requireNonNullElse(uri.getRawAuthority(), "");
        return UriUtils.decode(authority.substring(authority.lastIndexOf('@') + 1), UTF_8);
    }

    private static URI lenient(String url) throws FetchFailure {
        if (url.length() > MAX_LENGTH) {
            throw invalid(null);
        }
        String[] parts = url.strip().replaceFirst("(?s)#.*", "").split("\\?", 2);
        // Read otherwise than by a browser, a backslash would make the link and the fetch lead to different hosts.
        String bare = parts[0].replace('\\', '/') + (parts.length == 2 ? "?" + parts[1] : "");
        try {
            // An IPv6 address loses its brackets here, and gets them back when the host is decoded.
            return new URI(NEEDS_ENCODING
                    .matcher(bare)
                    .replaceAll(found -> HexFormat.of()
                            .withPrefix("%")
                            .withUpperCase()
                            .formatHex(found.group().getBytes(UTF_8))));
        } catch (URISyntaxException e) {
            throw invalid(e);
        }
    }

    /** An ASCII name, or an address in the one spelling that every resolver reads alike. */
    private static String hostName(String written) throws FetchFailure {
        if (written.startsWith("[") && written.endsWith("]") && written.contains(":")) {
            return address(written.substring(1, written.length() - 1), IPAddress.IPVersion.IPV6);
        }
        String name =
                NAMES.nameToASCII(written, new StringBuilder(), new IDNA.Info()).toString();
        if (!name.matches("\\w[\\w.-]{0,253}")) {
            throw invalid(null);
        }
        return ENDS_IN_NUMBER.matcher(name).matches()
                ? address(StringUtils.trimTrailingCharacter(name, '.'), IPAddress.IPVersion.IPV4)
                : name;
    }

    private static String address(String text, IPAddress.IPVersion version) throws FetchFailure {
        IPAddress address = new IPAddressString(text).getAddress();
        if (address == null || address.isMultiple() || address.getIPVersion() != version) {
            throw invalid(null);
        }
        return address.toCanonicalString();
    }

    private static FetchFailure invalid(@Nullable Throwable cause) {
        return new FetchFailure(FetchFailure.Reason.INVALID_URL, cause);
    }
}
