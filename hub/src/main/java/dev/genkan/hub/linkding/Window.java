package dev.genkan.hub.linkding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.site.LocalPaths;
import dev.genkan.site.Site;
import jakarta.servlet.http.HttpServletRequest;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/** The part of a list that a request asks for. As in linkding, a value that makes no sense is ignored. */
record Window(@Nullable String limit, @Nullable String offset) {
    private static final int USUAL = 100;
    private static final Pattern ON_THIS_MACHINE = Pattern.compile("^http://(localhost|127\\.[\\d.]+|\\[::1])[:/]");

    /** This part of the list. Its results are read while they are written, as a client may ask for any number. */
    <K, T> LinkdingList<T> of(List<K> all, Function<List<K>, Stream<T>> read, Site site, HttpServletRequest request) {
        List<K> part = all.stream().skip(start()).limit(length()).toList();
        Collection<T> results = new AbstractCollection<>() {
            @Override
            public Iterator<T> iterator() {
                return read.apply(part).iterator();
            }

            @Override
            public int size() {
                return part.size();
            }
        };
        return new LinkdingList<>(
                all.size(),
                start() + length() < all.size() ? link(start() + length(), site, request) : null,
                start() > 0 ? link(start() - length(), site, request) : null,
                results);
    }

    private long length() {
        return number(limit) == 0 ? USUAL : number(limit);
    }

    private long start() {
        return number(offset);
    }

    private String link(long from, Site site, HttpServletRequest request) {
        String link = site.url(LocalPaths.of(request));
        if (ON_THIS_MACHINE.matcher(link).find()) {
            // There is no public address, and a phone cannot use this one.
            link = ServletUriComponentsBuilder.fromRequestUri(request).build().toUriString();
        }
        Map<String, String> query = new TreeMap<>();
        request.getParameterMap().forEach((name, values) -> query.put(UriUtils.encode(name, UTF_8), values[0]));
        query.put("limit", Long.toString(length()));
        query.put("offset", from > 0 ? Long.toString(from) : "");
        for (Map.Entry<String, String> parameter : query.entrySet()) {
            link = LocalPaths.withParameter(link, parameter.getKey(), parameter.getValue());
        }
        return link;
    }

    private static long number(@Nullable String text) {
        return text != null && text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    }
}
