package dev.genkan.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.Internal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** Keeps redirects on this site. */
public final class LocalPaths {
    private static final int LONGEST = 2_048;
    private static final int DECODINGS = 3;
    private static final Pattern LOCAL = Pattern.compile("/(?!/)[^\\\\\\p{Cc}\\p{Zl}\\p{Zp}]*");
    private static final Pattern CLIMBING = Pattern.compile("^[^?#]*/\\.\\.?(?:[/?#;]|$)");
    private static final Pattern UNSAFE_IN_HEADER = Pattern.compile("[^!-~]+");

    private LocalPaths() {}

    /**
     * The candidate if it is a path on this site of at most 2,048 characters, else the fallback. It must stay local
     * however often it is percent-decoded.
     */
    public static String orElse(@Nullable String candidate, String fallback) {
        if (candidate == null || candidate.length() > LONGEST || !isLocal(candidate)) {
            return fallback;
        }
        // A query may hold any encoded text, such as a search for a backslash: only the path says where a link leads.
        String path = candidate.split("[?#]", 2)[0];
        for (int round = 0; round < DECODINGS; round++) {
            path = UriUtils.decode(path.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
            if (!isLocal(path)) {
                return fallback;
            }
        }
        return UNSAFE_IN_HEADER.matcher(candidate).replaceAll(text -> UriUtils.encode(text.group(), UTF_8));
    }

    /** The path of a request within the application, without context path and language prefix. */
    public static String of(HttpServletRequest request) {
        String path = request.getRequestURI().substring(request.getContextPath().length());
        return path.isEmpty() ? "/" : path;
    }

    /** {@link #of} with the query. */
    @Internal
    public static String withQuery(HttpServletRequest request) {
        return request.getQueryString() == null ? of(request) : of(request) + "?" + request.getQueryString();
    }

    /** Adds a query parameter, unless its value is empty. */
    public static String withParameter(String path, String name, String value) {
        return value.isEmpty()
                ? path
                : path + (path.contains("?") ? "&" : "?") + name + "=" + UriUtils.encode(value, UTF_8);
    }

    private static boolean isLocal(String path) {
        return LOCAL.matcher(path).matches() && !CLIMBING.matcher(path).find();
    }
}
