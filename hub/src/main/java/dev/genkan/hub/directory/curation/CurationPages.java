package dev.genkan.hub.directory.curation;

import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.DirectoryScreens;
import dev.genkan.hub.directory.company.Companies;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.ItemEditor;
import dev.genkan.hub.directory.item.ItemForm;
import dev.genkan.hub.directory.item.ItemLocation;
import dev.genkan.hub.directory.item.ItemQuery;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.localized.Localized;
import dev.genkan.page.Field;
import dev.genkan.page.Page;
import dev.genkan.paging.Paging;
import dev.genkan.validation.Form;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.View;

@Controller
@Localized
@RequireAdmin
@RequirePermission("items:read")
@RequestMapping(CurationPages.PATH)
class CurationPages {
    static final String PATH = "/admin/items";

    private final Curation curation;
    private final Items items;
    private final ItemEditor editor;
    private final Companies companies;
    private final Directory directory;

    CurationPages(Curation curation, Items items, ItemEditor editor, Companies companies, Directory directory) {
        this.curation = curation;
        this.items = items;
        this.editor = editor;
        this.companies = companies;
        this.directory = directory;
    }

    @GetMapping
    View list(Page page, Form<ItemQuery> filter, @Paging.Usual(25) Paging paging) {
        ItemQuery query = filter.valid();
        return DirectoryScreens.console(
                page,
                page.text("directory.items"),
                "console/items",
                Map.of(
                        "items",
                        items.page(query.selection(), paging),
                        "filter",
                        query.fill(filter),
                        "open",
                        directory.isOpen()));
    }

    @GetMapping("/new")
    @RequirePermission("items:create")
    View blank(Page page) {
        return DirectoryScreens.console(
                page,
                page.text("directory.items.new"),
                "console/newItem",
                Map.of("fields", editor.fields(page, ItemContent.EMPTY, null)));
    }

    @PostMapping("/new")
    @RequirePermission("items:create")
    View create(Page page, Form<ItemForm> form, Form<ItemLocation> place) {
        return ItemEditor.submit(form, place, content -> saved(page, curation.create(content)), () -> blank(page));
    }

    @GetMapping("/{id}")
    View item(Page page, @PathVariable String id) {
        Item item = items.get(id);
        List<Field.Option> options = Stream.concat(
                        Stream.of(new Field.Option("", page.text("directory.none"), "")),
                        companies.all().stream().map(company -> new Field.Option(company.id(), company.name(), "")))
                .toList();
        return DirectoryScreens.console(
                page,
                item.name(),
                "console/item",
                Map.of(
                        "item",
                        item,
                        "fields",
                        editor.fields(page, item.content(), null),
                        "belonging",
                        page.form(Curation.Belonging.class).prefill("companyId", item.companyId()),
                        "companies",
                        options));
    }

    @PostMapping("/{id}")
    @RequirePermission("items:update")
    View edit(Page page, @PathVariable String id, Form<ItemForm> form, Form<ItemLocation> place) {
        return ItemEditor.submit(
                form, place, content -> saved(page, curation.edit(id, current -> content)), () -> item(page, id));
    }

    @PostMapping("/{id}/company")
    @RequirePermission("items:update")
    View setCompany(Page page, @PathVariable String id, Form<Curation.Belonging> form) {
        return form.submit(belonging -> saved(page, curation.setCompany(id, belonging)), () -> item(page, id));
    }

    @PostMapping("/{id}/delete")
    @RequirePermission("items:delete")
    View delete(Page page, @PathVariable String id) {
        curation.delete(id);
        return page.redirect(PATH, "notice.itemDeleted");
    }

    @PostMapping("/{id}/restore")
    @RequirePermission("items:delete")
    View restore(Page page, @PathVariable String id) {
        curation.restore(id);
        return page.redirect(PATH + "/" + id, "notice.itemRestored");
    }

    private static View saved(Page page, Item item) {
        return page.redirect(PATH + "/" + item.id(), "notice.saved");
    }
}
