package dev.genkan.hub.linkding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.genkan.hub.collection.Owner;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

/** The pages of linkding that clients open in the browser. Each leads to the hub's own. */
@Controller
@RequestMapping(Linkding.BASE)
class LinkdingPages {
    private static final Pattern TAG = Pattern.compile("(?<!\\S)#([^\\s\"()]+)");

    // With the other headers, an answer must fit the container's 8 KB.
    private static final int LONGEST_QUERY = 6_000;

    private final Database database;

    LinkdingPages(Database database) {
        this.database = database;
    }

    @GetMapping({"", "/", "/bookmarks", "/bookmarks/"})
    View search(Page page, Owner owner, @RequestParam(defaultValue = "") String q) {
        TagNames tags = TagNames.read(database, owner);
        String query = TAG.matcher(q)
                .replaceAll(match -> Matcher.quoteReplacement(tags.meantBy(match.group(1))
                        .map(TagNames.Stored::name)
                        .filter(name -> !name.equals(TagNames.shown(name)))
                        .map(name -> "#\"" + name + "\"")
                        .orElse(match.group())));
        return home(page, parameter("q", query));
    }

    @GetMapping({"/bookmarks/new", "/bookmarks/new/"})
    View add(
            Page page,
            Owner owner,
            @RequestParam(defaultValue = "") String url,
            @RequestParam(defaultValue = "") String title,
            @RequestParam(defaultValue = "") String description,
            @RequestParam(defaultValue = "") String notes,
            @RequestParam(defaultValue = "") String tags) {
        List<String> names =
                TagNames.read(database, owner).after(List.of(), TagNames.split(List.of(tags.split("\\s+"))));
        return home(
                page,
                Stream.of(
                                Stream.of("add=" + URLEncoder.encode(url, UTF_8)),
                                parameter("name", title),
                                parameter("description", description),
                                parameter("content", notes),
                                names.stream().flatMap(name -> parameter("tags", name)))
                        .flatMap(parameters -> parameters));
    }

    private static Stream<String> parameter(String name, String value) {
        return value.isEmpty() ? Stream.empty() : Stream.of(name + "=" + URLEncoder.encode(value, UTF_8));
    }

    /** Not {@link Page#redirect}, which would drop a query of over 2,048 characters. */
    private static View home(Page page, Stream<String> parameters) {
        String query = parameters.collect(joining("&"));
        if (query.length() > LONGEST_QUERY) {
            throw Refusal.of(HttpStatus.URI_TOO_LONG, "REQUEST_TOO_LARGE");
        }
        return (model, request, response) -> {
            response.setStatus(HttpStatus.FOUND.value());
            response.setHeader(HttpHeaders.LOCATION, page.link(query.isEmpty() ? "/" : "/?" + query));
        };
    }
}
