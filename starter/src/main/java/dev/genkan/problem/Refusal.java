package dev.genkan.problem;

import dev.genkan.Internal;
import dev.genkan.language.Message;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/**
 * A request that will not be carried out. Throw it anywhere: an API client gets {@code application/problem+json}, a
 * form shows it beside its fields, and a browser gets a page, each in the visitor's language.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final String code;
    private final transient Message detail;
    private final transient Map<String, List<Message>> errors = new LinkedHashMap<>();
    private final transient Map<String, Object> properties = new LinkedHashMap<>();
    private @Nullable Duration retryAfter;
    private @Nullable String page;
    private transient @Nullable Offer offer;

    /**
     * A link that is shown with a refusal.
     *
     * @param textKey the key of its label
     * @param path where it leads
     */
    public record Offer(String textKey, String path) {}

    /**
     * Creates a refusal.
     *
     * @param code a constant for programs, such as {@code TAG_EXISTS}
     * @param detail what people read
     */
    public Refusal(HttpStatus status, String code, Message detail) {
        super(code, null, false, false);
        this.status = status;
        this.code = code;
        this.detail = detail;
    }

    /** A refusal whose detail is the text {@code error.<code>}. */
    public static Refusal of(HttpStatus status, String code, Object... arguments) {
        return new Refusal(status, code, Message.of("error." + code, arguments));
    }

    /** 404, for what is missing and for what is somebody else's. */
    public static Refusal notFound() {
        return of(HttpStatus.NOT_FOUND, "NOT_FOUND");
    }

    /** 400, to which {@link #at} adds the faults. */
    public static Refusal invalid() {
        return of(HttpStatus.BAD_REQUEST, "INVALID_INPUT");
    }

    /** 400 for a fault in one field. */
    public static Refusal invalid(String field, String key, Object... arguments) {
        return invalid().at(field, Message.of(key, arguments));
    }

    /** Adds a fault in a field. */
    public Refusal at(String field, Message message) {
        errors.computeIfAbsent(field, unused -> new ArrayList<>()).add(message);
        return this;
    }

    /** Puts the detail beside a field. */
    public Refusal at(String field) {
        return at(field, detail);
    }

    /** Adds a member to the JSON answer. */
    public Refusal with(String property, Object value) {
        properties.put(property, value);
        return this;
    }

    /** Adds a {@code Retry-After} header. */
    public Refusal retryAfter(Duration wait) {
        retryAfter = wait;
        return this;
    }

    /** Sends a browser to this page, with a {@code callbackUrl} that leads back, in place of showing the refusal. */
    public Refusal leadingTo(String path) {
        page = path;
        return this;
    }

    /** Shows a link to a way out beside the refusal. */
    public Refusal offering(String textKey, String path) {
        offer = new Offer(textKey, path);
        return this;
    }

    /** The link to show beside it, if any. */
    public @Nullable Offer offer() {
        return offer;
    }

    /** The HTTP status. */
    public HttpStatus status() {
        return status;
    }

    /** The constant for programs. */
    public String code() {
        return code;
    }

    /** What people read. */
    public Message detail() {
        return detail;
    }

    /** The faults by field. */
    public Map<String, List<Message>> errors() {
        return Collections.unmodifiableMap(errors);
    }

    /** The further members of the JSON answer. */
    public Map<String, Object> properties() {
        return Collections.unmodifiableMap(properties);
    }

    /** The page to which a browser is sent, if any. */
    @Internal
    public Optional<String> page() {
        return Optional.ofNullable(page);
    }

    /** Sets the status and headers of an answer that carries this refusal. */
    @Internal
    public void applyTo(HttpServletResponse response) {
        response.setStatus(status.value());
        if (retryAfter != null) {
            long seconds = Math.max(1, retryAfter.plusMillis(999).toSeconds());
            response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
        }
        if (status == HttpStatus.UNAUTHORIZED) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
    }
}
