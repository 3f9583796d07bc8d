package dev.genkan.testsupport;

import static java.util.stream.Collectors.joining;

import java.net.HttpCookie;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Cookies by name. It ignores Secure, so that a site behind HTTPS can be tested over plain HTTP. */
final class CookieJar {
    private final Map<String, HttpCookie> cookies = new ConcurrentHashMap<>();

    void accept(String setCookieHeader) {
        for (HttpCookie cookie : HttpCookie.parse(setCookieHeader)) {
            if (cookie.getMaxAge() == 0) {
                cookies.remove(cookie.getName());
            } else {
                cookies.put(cookie.getName(), cookie);
            }
        }
    }

    String value(String name) {
        HttpCookie cookie = cookies.get(name);
        return cookie == null ? "" : cookie.getValue();
    }

    List<HttpCookie> all() {
        return List.copyOf(cookies.values());
    }

    String header() {
        return all().stream()
                .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                .collect(joining("; "));
    }

    CookieJar copy() {
        CookieJar copy = new CookieJar();
        copy.cookies.putAll(cookies);
        return copy;
    }
}
