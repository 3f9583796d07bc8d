package dev.genkan.route;

import static java.util.Objects.requireNonNull;

import dev.genkan.Internal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** The request being served on this thread. */
@Internal
public final class CurrentRequest {
    private CurrentRequest() {}

    public static HttpServletRequest get() {
        return attributes().getRequest();
    }

    public static HttpServletResponse response() {
        return requireNonNull(attributes().getResponse());
    }

    /** Empty in a job or a command. */
    public static Optional<HttpServletRequest> find() {
        return RequestContextHolder.getRequestAttributes() == null ? Optional.empty() : Optional.of(get());
    }

    private static ServletRequestAttributes attributes() {
        return (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
    }
}
