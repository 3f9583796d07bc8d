package dev.genkan.hub.directory.taxonomy;

import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.hub.directory.DirectoryScreens;
import dev.genkan.hub.directory.NameFilter;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.paging.Paging;
import dev.genkan.validation.Form;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.View;

/** The console's pages for one kind of term, each under that kind's permission. */
abstract class TermPages {
    private final Kind kind;
    private final Terms terms;
    private final TermEdits edits;

    @Controller
    @Localized
    @RequireAdmin
    @RequirePermission("categories:read")
    @RequestMapping("/admin/categories")
    static class OfCategories extends TermPages {
        OfCategories(Terms terms, TermEdits edits) {
            super(Kind.CATEGORY, terms, edits);
        }
    }

    @Controller
    @Localized
    @RequireAdmin
    @RequirePermission("tags:read")
    @RequestMapping("/admin/tags")
    static class OfTags extends TermPages {
        OfTags(Terms terms, TermEdits edits) {
            super(Kind.TAG, terms, edits);
        }
    }

    TermPages(Kind kind, Terms terms, TermEdits edits) {
        this.kind = kind;
        this.terms = terms;
        this.edits = edits;
    }

    @GetMapping
    View list(Page page, Form<NameFilter> filter, Paging paging) {
        return DirectoryScreens.console(
                page,
                page.text("directory." + kind.plural()),
                "console/terms",
                Map.of(
                        "kind",
                        kind,
                        "terms",
                        terms.list(kind, filter.valid(), paging),
                        "filter",
                        filter,
                        "form",
                        page.form(TermEdits.Values.class)));
    }

    @PostMapping
    View create(Page page, Form<TermEdits.Values> form, Paging paging) {
        Guards.requirePermission(kind.permission("create"));
        return form.submit(
                values -> {
                    edits.create(kind, values);
                    return back(page, "notice.saved");
                },
                () -> list(page, page.form(NameFilter.class), paging));
    }

    @GetMapping("/{id}")
    View editor(Page page, @PathVariable String id) {
        Term term = terms.get(kind, id);
        Form<?> form = page.form(TermEdits.Patch.class)
                .prefill("name", term.name())
                .prefill("description", term.description());
        return DirectoryScreens.console(page, term.name(), "console/term", Map.of("term", term, "form", form));
    }

    @PostMapping("/{id}")
    View update(Page page, @PathVariable String id, Form<TermEdits.Patch> form) {
        Guards.requirePermission(kind.permission("update"));
        return form.submit(
                patch -> {
                    edits.update(kind, id, patch);
                    return back(page, "notice.saved");
                },
                () -> editor(page, id));
    }

    @PostMapping("/{id}/delete")
    View delete(Page page, @PathVariable String id) {
        Guards.requirePermission(kind.permission("delete"));
        edits.delete(kind, id);
        return back(page, "notice.deleted");
    }

    private View back(Page page, String notice) {
        return page.redirect("/admin/" + kind.plural(), notice);
    }
}
