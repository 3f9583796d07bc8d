package dev.genkan.hub.directory.browse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.genkan.guard.Public;
import dev.genkan.hub.directory.WhileOpen;
import dev.genkan.hub.directory.company.Company;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Owners;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.directory.taxonomy.Kind;
import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.hub.directory.taxonomy.Terms;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Public
@WhileOpen
class BrowseApi {
    private final Showcase showcase;
    private final Items items;
    private final Terms terms;
    private final Owners owners;

    record Entry(@JsonUnwrapped PublicItem item, @Nullable Company company, Owners.@Nullable Submitter submitter) {}

    BrowseApi(Showcase showcase, Items items, Terms terms, Owners owners) {
        this.showcase = showcase;
        this.items = items;
        this.terms = terms;
        this.owners = owners;
    }

    @GetMapping("/api/items")
    Listing<PublicItem> list(@Valid @ParameterObject BrowseQuery query, Paging paging) {
        return showcase.list(Selection.published(), query, paging);
    }

    @GetMapping("/api/items/{id}")
    Entry get(@PathVariable String id) {
        Item item = items.published(id);
        return new Entry(showcase.present(item), showcase.companyOf(item), owners.of(item));
    }

    @GetMapping("/api/directory/categories")
    Listing<Term> categories(Paging paging) {
        return paging.cut(terms.inUse(Kind.CATEGORY));
    }

    @GetMapping("/api/directory/tags")
    Listing<Term> tags(Paging paging) {
        return paging.cut(terms.inUse(Kind.TAG));
    }

    @GetMapping("/api/directory/highlights")
    Map<String, List<PublicItem>> highlights() {
        return Map.of("sponsors", showcase.sponsors(Selection.published()), "featured", showcase.featured());
    }
}
