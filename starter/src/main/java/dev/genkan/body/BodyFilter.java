package dev.genkan.body;

import dev.genkan.problem.Refusal;
import dev.genkan.route.Route;
import dev.genkan.route.Routes;
import dev.genkan.route.StarterRoutes;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.util.unit.DataSize;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a body that says it is too large before reading it, and one that does not say when it gets there. */
final class BodyFilter extends OncePerRequestFilter {
    // The boundaries and fields around a file of exactly the limit.
    static final int MULTIPART_FRAME = 16 * 1024;

    private final Routes routes;
    private final BodyProperties properties;
    private final Environment environment;

    BodyFilter(Routes routes, BodyProperties properties, Environment environment) {
        this.routes = routes;
        this.properties = properties;
        this.environment = environment;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        long length = request.getContentLengthLong();
        if (length <= 0 && request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null) {
            chain.doFilter(request, response);
            return;
        }
        Optional<Route> route = routes.find(request);
        BodyLimit own = route.map(each -> each.find(BodyLimit.class)).orElse(null);
        boolean multipart = StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
        if (multipart
                && own == null
                && route.filter(each -> !each.has(StarterRoutes.class)).isPresent()) {
            // The application's upload, under Spring's own limits.
            chain.doFilter(request, response);
            return;
        }
        long limit = (own == null
                        ? properties.maxBodySize()
                        : DataSize.parse(environment.resolveRequiredPlaceholders(own.value())))
                .toBytes();
        if (length > limit + (multipart ? MULTIPART_FRAME : 0)) {
            throw Sizes.tooLarge(limit);
        }
        if (multipart && length < 0 && own == null) {
            // The container reads parts past this filter's count.
            throw Refusal.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "UNSUPPORTED_MEDIA_TYPE");
        }
        chain.doFilter(length < 0 ? new CountedRequest(request, limit) : request, response);
    }
}
