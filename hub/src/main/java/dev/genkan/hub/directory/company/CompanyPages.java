package dev.genkan.hub.directory.company;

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

@Controller
@Localized
@RequireAdmin
@RequirePermission("items:read")
@RequestMapping(CompanyPages.PATH)
class CompanyPages {
    static final String PATH = "/admin/companies";

    private final Companies companies;

    CompanyPages(Companies companies) {
        this.companies = companies;
    }

    @GetMapping
    View list(Page page, Form<NameFilter> filter, Paging paging) {
        return DirectoryScreens.console(
                page,
                page.text("directory.companies"),
                "console/companies",
                Map.of(
                        "companies",
                        companies.list(filter.valid(), paging),
                        "filter",
                        filter,
                        "form",
                        page.form(CompanyValues.class)));
    }

    @PostMapping
    @RequirePermission("items:create")
    View create(Page page, Form<CompanyValues> form, Paging paging) {
        return form.submit(
                companies::create,
                page.redirect(PATH, "notice.saved"),
                () -> list(page, page.form(NameFilter.class), paging));
    }

    @GetMapping("/{id}")
    View editor(Page page, @PathVariable String id) {
        Company company = companies.get(id);
        Form<?> form = page.form(CompanyPatch.class)
                .prefill("name", company.name())
                .prefill("website", company.website())
                .prefill("domain", company.domain())
                .prefill("slug", company.slug())
                .prefill("status", company.status());
        return DirectoryScreens.console(
                page, company.name(), "console/company", Map.of("company", company, "form", form));
    }

    @PostMapping("/{id}")
    @RequirePermission("items:update")
    View update(Page page, @PathVariable String id, Form<CompanyPatch> form) {
        return form.submit(
                patch -> companies.update(id, patch), page.redirect(PATH, "notice.saved"), () -> editor(page, id));
    }

    @PostMapping("/{id}/delete")
    @RequirePermission("items:delete")
    View delete(Page page, @PathVariable String id) {
        companies.delete(id);
        return page.redirect(PATH, "notice.deleted");
    }
}
