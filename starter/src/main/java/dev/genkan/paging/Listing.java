package dev.genkan.paging;

import java.util.List;
import java.util.function.Function;

/**
 * One page of a list.
 *
 * @param items the rows of this page
 * @param total the rows of all pages
 * @param page from 1
 * @param limit rows on a full page
 * @param <T> the type of a row
 */
public record Listing<T>(List<T> items, long total, int page, int limit) {

    /** Whether a page follows. */
    public boolean hasMore() {
        return (long) page * limit < total;
    }

    /** The same page with its rows converted together, as when ids are loaded in one query. */
    public <R> Listing<R> mapAll(Function<List<T>, List<R>> convert) {
        return new Listing<>(convert.apply(items), total, page, limit);
    }

    /** The same page with each row converted. */
    public <R> Listing<R> map(Function<T, R> convert) {
        return new Listing<>(items.stream().map(convert).toList(), total, page, limit);
    }
}
