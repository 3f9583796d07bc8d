package dev.genkan.hub.directory.browse;

import dev.genkan.guard.Public;
import dev.genkan.hub.directory.WhileOpen;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Prose;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.directory.taxonomy.Kind;
import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.hub.directory.taxonomy.Terms;
import dev.genkan.language.Language;
import dev.genkan.page.Page;
import dev.genkan.paging.Paging;
import dev.genkan.site.Site;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** The directory for search engines and feed readers. */
@Controller
@Public
@WhileOpen
class FeedRoutes {
    private static final String SITEMAP = "/sitemap.xml";
    private static final String SITEMAP_NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";
    private static final String FEED = "/directory/feed.xml";
    private static final int ITEMS_IN_A_SITEMAP = 2_000;
    private static final int ITEMS_IN_THE_FEED = 50;

    private final Items items;
    private final Terms terms;
    private final Site site;

    FeedRoutes(Items items, Terms terms, Site site) {
        this.items = items;
        this.terms = terms;
        this.site = site;
    }

    @GetMapping("/robots.txt")
    void robots(HttpServletResponse response) throws IOException {
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().write("User-agent: *\nAllow: /\nSitemap: " + site.url(SITEMAP) + "\n");
    }

    /** A large directory answers with an index of its pages. */
    @GetMapping(SITEMAP)
    void sitemap(HttpServletRequest request, HttpServletResponse response) throws IOException, XMLStreamException {
        long total = items.count(Selection.published());
        if (total > ITEMS_IN_A_SITEMAP && request.getParameter("page") == null) {
            XmlAnswer index = new XmlAnswer(response, "application/xml", "sitemapindex", SITEMAP_NAMESPACE);
            for (long page = 0; page * ITEMS_IN_A_SITEMAP < total; page++) {
                index.open("sitemap")
                        .text("loc", site.url(SITEMAP + "?page=" + (page + 1)))
                        .close();
            }
            index.finish();
            return;
        }
        long offset = (Paging.from(request, 1).page() - 1L) * ITEMS_IN_A_SITEMAP;
        List<String> paths = new ArrayList<>();
        if (offset == 0) {
            paths.add(Shelf.FRONT);
            Stream.of(Kind.values())
                    .flatMap(kind -> terms.inUse(kind).stream())
                    .map(Term::path)
                    .forEach(paths::add);
        }
        items.slice(Selection.published(), offset, ITEMS_IN_A_SITEMAP).forEach(item -> paths.add(item.path()));
        XmlAnswer xml = new XmlAnswer(response, "application/xml", "urlset", SITEMAP_NAMESPACE)
                .namespace("xhtml", "http://www.w3.org/1999/xhtml");
        String root = site.url("");
        for (String path : paths) {
            xml.open("url").text("loc", root + path);
            for (Language language : Language.values()) {
                xml.empty(
                        "xhtml:link",
                        "rel",
                        "alternate",
                        "hreflang",
                        language.code(),
                        "href",
                        root + language.prefix() + path);
            }
            xml.close();
        }
        xml.finish();
    }

    /** The newest items, in Atom. */
    @GetMapping(FEED)
    void feed(Page page, HttpServletResponse response) throws IOException, XMLStreamException {
        List<Item> newest = items.first(Selection.published().orderBy("approved_at DESC"), ITEMS_IN_THE_FEED);
        XmlAnswer xml = new XmlAnswer(response, "application/atom+xml", "feed", "http://www.w3.org/2005/Atom")
                .text("id", site.url(Shelf.FRONT))
                .text("title", page.text("directory") + " · " + site.name())
                .text(
                        "updated",
                        String.valueOf(
                                newest.isEmpty() ? Instant.EPOCH : newest.get(0).approvedAt()))
                .empty("link", "rel", "self", "href", site.url(FEED))
                .empty("link", "href", site.url(Shelf.FRONT))
                .open("author")
                .text("name", site.name())
                .close();
        for (Item item : newest) {
            xml.open("entry")
                    .text("id", "urn:uuid:" + item.id())
                    .text("title", item.name())
                    .text("updated", String.valueOf(item.approvedAt()))
                    .text("summary", Prose.excerpt(item.content().description()))
                    .empty("link", "href", site.url(item.path()));
            for (String category : item.content().category()) {
                xml.empty("category", "term", category);
            }
            xml.close();
        }
        xml.finish();
    }
}
