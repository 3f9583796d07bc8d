package dev.genkan.localized;

import dev.genkan.Internal;
import dev.genkan.language.Language;
import dev.genkan.route.Routes;
import dev.genkan.route.StarterRoutes;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.server.PathContainer;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.util.pattern.PathPattern;

/** The paths that exist in every language: the starter's pages and those marked {@link Localized}. */
@Internal
public final class LocalizedPages {

    private final Supplier<List<PathPattern>> patterns;

    LocalizedPages(Routes routes) {
        patterns = SingletonSupplier.of(
                () -> routes.patterns(route -> route.has(Localized.class) || route.has(StarterRoutes.class)));
    }

    /** The path, with its query, as it is in this language. */
    public String in(Language language, String path) {
        if (language == Language.ENGLISH || Language.prefixing(path).isPresent() || !covers(path)) {
            return path;
        }
        return language.prefix() + (withoutQuery(path).equals("/") ? path.substring(1) : path);
    }

    boolean covers(String path) {
        if (path.startsWith("/api/") || path.equals("/error")) {
            return false;
        }
        try {
            PathContainer parsed = PathContainer.parsePath(withoutQuery(path));
            return patterns.get().stream().anyMatch(pattern -> pattern.matches(parsed));
        } catch (IllegalArgumentException malformedEscape) {
            return false;
        }
    }

    private static String withoutQuery(String path) {
        return path.split("[?#]", 2)[0];
    }
}
