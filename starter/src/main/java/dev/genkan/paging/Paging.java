package dev.genkan.paging;

import dev.genkan.problem.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.springframework.core.MethodParameter;

/**
 * The page of a list that a request asks for. As a controller argument it is read from {@code page} and {@code limit}.
 *
 * @param page from 1
 * @param limit rows on a page, 1 to 100
 */
public record Paging(int page, int limit) {
    /** The most rows that a request can ask for. */
    public static final int MOST = 100;

    private static final int USUAL = 50;

    /** Gives a controller's {@code Paging} argument another limit than 50 for requests that name none. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    public @interface Usual {
        /** Rows on a page. */
        int value();
    }

    /** How many rows come before this page. */
    public long offset() {
        return (page - 1L) * limit;
    }

    /** The answer that holds these rows of this page. */
    public <T> Listing<T> of(List<T> items, long total) {
        return new Listing<>(items, total, page, limit);
    }

    /** This page of a list that is wholly in memory. */
    public <T> Listing<T> cut(List<T> all) {
        return of(all.stream().skip(offset()).limit(limit).toList(), all.size());
    }

    /** Reads {@code page} and {@code limit} from the query; a value out of range is a 400 that names it. */
    public static Paging from(HttpServletRequest request, int usualLimit) {
        return new Paging(number(request, "page", 1, Integer.MAX_VALUE), number(request, "limit", usualLimit, MOST));
    }

    static Paging from(HttpServletRequest request, MethodParameter parameter) {
        Usual usual = parameter.getParameterAnnotation(Usual.class);
        return from(request, usual == null ? USUAL : usual.value());
    }

    private static int number(HttpServletRequest request, String name, int usual, int most) {
        String text = request.getParameter(name);
        if (text == null || text.isEmpty()) {
            return usual;
        }
        long value = text.matches("\\d{1,10}") ? Long.parseLong(text) : 0;
        if (value < 1 || value > most) {
            throw Refusal.invalid(name, "validation.range", 1, most);
        }
        return (int) value;
    }
}
