package dev.genkan.hub.directory.browse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.guard.Public;
import dev.genkan.hub.directory.DirectoryScreens;
import dev.genkan.hub.directory.WhileOpen;
import dev.genkan.hub.directory.company.Companies;
import dev.genkan.hub.directory.company.Company;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Owners;
import dev.genkan.hub.directory.item.Prose;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.directory.statistics.Counter;
import dev.genkan.hub.directory.taxonomy.Kind;
import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.hub.directory.taxonomy.Terms;
import dev.genkan.hub.search.Folding;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Form;
import gg.jte.Content;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.View;
import org.springframework.web.util.UriUtils;

@Controller
@Public
@Localized
@WhileOpen
class BrowsePages {
    private static final int PAGE_LENGTH = 24;
    private static final int TAGS = 24;
    private static final int RELATED = 3;

    /** Tomcat's room for all of an answer's headers is 8 KB. */
    private static final int LONGEST_REDIRECT = 4_000;

    private static final Pattern NOT_IN_A_HEADER = Pattern.compile("[^!-~]+");

    private final Showcase showcase;
    private final Items items;
    private final Terms terms;
    private final Companies companies;
    private final Owners owners;
    private final Counter counter;

    BrowsePages(Showcase showcase, Items items, Terms terms, Companies companies, Owners owners, Counter counter) {
        this.showcase = showcase;
        this.items = items;
        this.terms = terms;
        this.companies = companies;
        this.owners = owners;
        this.counter = counter;
    }

    @GetMapping(Shelf.FRONT)
    View front(Page page, Form<BrowseQuery> form, @Paging.Usual(PAGE_LENGTH) Paging paging) {
        Shelf shelf = new Shelf(Shelf.FRONT, page.text("directory"), page.text("directory.lead"), "");
        return show(page, shelf, Selection::published, form, paging);
    }

    @GetMapping("/directory/categories/{slug}")
    View category(
            Page page, @PathVariable String slug, Form<BrowseQuery> form, @Paging.Usual(PAGE_LENGTH) Paging paging) {
        return show(page, terms.findInUse(Kind.CATEGORY, slug).orElseThrow(Refusal::notFound), form, paging);
    }

    @GetMapping("/directory/tags/{slug}")
    View tag(Page page, @PathVariable String slug, Form<BrowseQuery> form, @Paging.Usual(PAGE_LENGTH) Paging paging) {
        return show(page, terms.findInUse(Kind.TAG, slug).orElseThrow(Refusal::notFound), form, paging);
    }

    @GetMapping("/directory/companies/{slug}")
    View company(
            Page page, @PathVariable String slug, Form<BrowseQuery> form, @Paging.Usual(PAGE_LENGTH) Paging paging) {
        Company company = companies.findActive(slug).orElseThrow(Refusal::notFound);
        Shelf shelf = new Shelf(company.path(), company.name(), "", company.website());
        return show(page, shelf, () -> Selection.published().where("company_id = ?", company.id()), form, paging);
    }

    @GetMapping("/directory/items/{slug}")
    View item(Page page, @PathVariable String slug, HttpServletRequest request) {
        Item item = items.published(slug);
        counter.viewed(item, request);
        Selection related = Selection.published()
                .where("id <> ?", item.id())
                .where(
                        "id IN (SELECT item_id FROM hub_item_term WHERE term_id IN (SELECT term_id FROM hub_item_term WHERE item_id = ?))",
                        item.id())
                .orderBy("name_key > ? DESC", Folding.fold(item.name()));
        Map<String, @Nullable Object> parameters = new HashMap<>(Map.of(
                "item", showcase.present(item),
                "visit",
                        target(item).isPresent()
                                ? page.link(item.path() + "/visit")
                                : item.content().url(),
                "related", showcase.presentAll(items.first(related, RELATED))));
        parameters.put("company", showcase.companyOf(item));
        parameters.put("submitter", owners.of(item));
        return DirectoryScreens.show(page, item.name(), "item", parameters)
                .layout(Screen.Layout.FULL)
                .head(head(page, item.name(), Prose.excerpt(item.content().description()), item.path(), true));
    }

    /** Counts a click on the way out. */
    @GetMapping("/directory/items/{slug}/visit")
    void visit(@PathVariable String slug, HttpServletRequest request, HttpServletResponse response) {
        Item item = items.published(slug);
        response.setHeader(HttpHeaders.LOCATION, target(item).orElseThrow(Refusal::notFound));
        response.setHeader("X-Robots-Tag", "noindex, nofollow");
        response.setStatus(HttpServletResponse.SC_FOUND);
        counter.clicked(item, request);
    }

    private View show(Page page, Term term, Form<BrowseQuery> form, Paging paging) {
        Shelf shelf =
                new Shelf(term.path(), (term.kind() == Kind.TAG ? "#" : "") + term.name(), term.description(), "");
        return show(page, shelf, () -> Selection.published().with(term), form, paging);
    }

    private View show(Page page, Shelf shelf, Supplier<Selection> selection, Form<BrowseQuery> form, Paging paging) {
        BrowseQuery query = form.valid();
        boolean unfiltered = Stream.of(query.search(), query.category(), query.tag(), query.company())
                .allMatch(String::isEmpty);
        boolean opening = unfiltered && query.sort() == null && paging.page() == 1;
        Listing<PublicItem> listing = showcase.list(selection.get(), query, paging);
        Map<String, Object> parameters = Map.of(
                "shelf",
                shelf,
                "form",
                form,
                "listing",
                listing,
                "sponsors",
                opening ? showcase.sponsors(selection.get()) : List.of(),
                "featured",
                opening && shelf.isFront() ? showcase.featured() : List.of(),
                "categories",
                terms.inUse(Kind.CATEGORY),
                "tags",
                terms.mostUsed(Kind.TAG, TAGS));
        String canonical = shelf.path() + (unfiltered && paging.page() > 1 ? "?page=" + paging.page() : "");
        String summary =
                shelf.lead().isEmpty() ? page.text("directory.summary", listing.total(), shelf.title()) : shelf.lead();
        return DirectoryScreens.show(page, shelf.title(), "browse", parameters)
                .layout(Screen.Layout.FULL)
                .head(head(
                        page,
                        shelf.title(),
                        summary,
                        canonical,
                        unfiltered && !listing.items().isEmpty()));
    }

    private static Content head(Page page, String title, String summary, String path, boolean indexed) {
        return page.template(
                "directory/head", Map.of("title", title, "summary", summary, "path", path, "indexed", indexed));
    }

    /** The item's address as a header can carry it, if one can. */
    private static Optional<String> target(Item item) {
        String ascii =
                NOT_IN_A_HEADER.matcher(item.content().url()).replaceAll(run -> UriUtils.encode(run.group(), UTF_8));
        return ascii.length() <= LONGEST_REDIRECT ? Optional.of(ascii) : Optional.empty();
    }
}
