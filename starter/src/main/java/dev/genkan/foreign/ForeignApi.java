package dev.genkan.foreign;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.Internal;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.site.LocalPaths;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.function.BiFunction;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * Routes that speak another product's API, so that its clients work. Declare one as a bean. Under its paths only API
 * tokens count, never a cookie or a session's token, and every refusal is JSON in the shape that the clients expect.
 */
public final class ForeignApi {
    private final PathPattern paths;
    private final String scheme;
    private final BiFunction<Refusal, Page, Object> errorBody;

    /**
     * Describes the API.
     *
     * @param paths a pattern such as {@code /legacy/api/**}
     * @param scheme the word before the token in {@code Authorization}; {@code Bearer} works too
     * @param errorBody gives what is written as JSON in place of a problem document
     */
    public ForeignApi(String paths, String scheme, BiFunction<Refusal, Page, Object> errorBody) {
        this.paths = PathPatternParser.defaultInstance.parse(paths);
        this.scheme = scheme;
        this.errorBody = errorBody;
    }

    /** Whether the request is for this API. Its path is read as the dispatcher reads it, escapes included. */
    @Internal
    public boolean covers(HttpServletRequest request) {
        try {
            return paths.matches(PathContainer.parsePath(LocalPaths.of(request)));
        } catch (IllegalArgumentException malformedEscape) {
            return false;
        }
    }

    /** The token that the request presents, good or not. */
    @Internal
    public Optional<String> token(HttpServletRequest request) {
        String[] words = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "")
                .split(" +", 2);
        return words[0].equalsIgnoreCase(scheme) || words[0].equalsIgnoreCase("Bearer")
                ? Optional.of(words.length == 2 ? words[1].strip() : "")
                : Optional.empty();
    }

    /** Sets the status and headers of a refusal, and returns its body. */
    @Internal
    public Object refuse(Refusal refusal, Page page, HttpServletResponse response) {
        refusal.applyTo(response);
        if (refusal.status() == HttpStatus.UNAUTHORIZED) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, scheme);
        }
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        return errorBody.apply(refusal, page);
    }
}
