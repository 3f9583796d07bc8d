package dev.genkan.site;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/** Reads and writes cookies with the attributes that fit the site: its path, {@code SameSite=Lax}, and Secure on HTTPS. */
public final class Cookies {
    private final Site site;

    Cookies(Site site) {
        this.site = site;
    }

    /** The cookie's value. */
    public static @Nullable String read(HttpServletRequest request, String name) {
        Cookie cookie = WebUtils.getCookie(request, name);
        return cookie == null || cookie.getValue().isEmpty() ? null : cookie.getValue();
    }

    /** A cookie that scripts cannot read and that ends with the browser, to adjust and {@link #send}. */
    public ResponseCookie.ResponseCookieBuilder create(HttpServletRequest request, String name, String value) {
        return ResponseCookie.from(name, value)
                .path(request.getContextPath().isEmpty() ? "/" : request.getContextPath())
                .secure(site.isSecure(request))
                .httpOnly(true)
                .sameSite("Lax");
    }

    /** Adds the cookie to the answer. */
    public static void send(HttpServletResponse response, ResponseCookie.ResponseCookieBuilder cookie) {
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.build().toString());
    }

    /** Tells the browser to drop the cookie. */
    public void clear(HttpServletRequest request, HttpServletResponse response, String name) {
        send(response, create(request, name, "").maxAge(0));
    }

    /** The name with the strongest prefix that the browser will accept here; such a cookie cannot be planted. */
    public String prefixed(HttpServletRequest request, String name) {
        if (!site.isSecure(request)) {
            return name;
        }
        return (request.getContextPath().isEmpty() ? "__Host-" : "__Secure-") + name;
    }
}
