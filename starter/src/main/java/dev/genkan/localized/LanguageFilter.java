package dev.genkan.localized;

import dev.genkan.language.Language;
import dev.genkan.site.LocalPaths;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.filter.OncePerRequestFilter;

/** Takes the language off the path before anything else sees it, so that routes and access rules need not know it. */
final class LanguageFilter extends OncePerRequestFilter {

    private final LocalizedPages pages;
    private final LanguageChoice choice;

    LanguageFilter(LocalizedPages pages, LanguageChoice choice) {
        this.pages = pages;
        this.choice = choice;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String asked = LocalPaths.of(request);
        Optional<Language> named = Language.prefixing(asked);
        Language language = named.orElseGet(() -> LanguageChoice.preferred(request));
        language.applyTo(request);
        String path = named.isEmpty() ? asked : withoutPrefix(asked);
        if (!pages.covers(path)) {
            chain.doFilter(request, response);
            return;
        }
        boolean reading = HttpMethod.GET.matches(request.getMethod()) || HttpMethod.HEAD.matches(request.getMethod());
        if (reading && named.isPresent()) {
            choice.remember(language, request, response);
        }
        if (reading && named.isPresent() == (language == Language.ENGLISH)) {
            redirect(pages.in(language, path), request, response);
        } else {
            chain.doFilter(new InLanguage(request, language, named.isPresent()), response);
        }
    }

    private static void redirect(String path, HttpServletRequest request, HttpServletResponse response) {
        String query = request.getQueryString() == null ? "" : "?" + request.getQueryString();
        response.setStatus(HttpServletResponse.SC_FOUND);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader(HttpHeaders.LOCATION, request.getContextPath() + LocalPaths.orElse(path, "/") + query);
    }

    private static String withoutPrefix(String path) {
        return path.length() <= "/fr".length() ? "/" : path.substring("/fr".length());
    }

    private static final class InLanguage extends HttpServletRequestWrapper {

        private final Language language;
        private final boolean prefixed;

        InLanguage(HttpServletRequest request, Language language, boolean prefixed) {
            super(request);
            this.language = language;
            this.prefixed = prefixed;
        }

        @Override
        public String getRequestURI() {
            return getContextPath()
                    + plain(super.getRequestURI().substring(getContextPath().length()));
        }

        @Override
        public String getServletPath() {
            return plain(super.getServletPath());
        }

        @Override
        public Locale getLocale() {
            return language.locale();
        }

        @Override
        public Enumeration<Locale> getLocales() {
            return Collections.enumeration(List.of(getLocale()));
        }

        // Asked each time, as a forward changes the path underneath.
        private String plain(String path) {
            return prefixed && Language.prefixing(path).isPresent() ? withoutPrefix(path) : path;
        }
    }
}
