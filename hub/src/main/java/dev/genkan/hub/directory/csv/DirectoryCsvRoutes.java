package dev.genkan.hub.directory.csv;

import dev.genkan.audit.AuditLog;
import dev.genkan.body.BodyLimit;
import dev.genkan.csv.CsvDownload;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.hub.directory.DirectoryScreens;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.portability.report.ImportReport;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.validation.Form;
import dev.genkan.validation.OneOf;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.View;

@Controller
@Localized
@BodyLimit("20MB")
class DirectoryCsvRoutes {
    private static final String PAGE = "/admin/items/import";

    private final DirectoryImport importer;
    private final Items items;
    private final AuditLog audit;

    /** The form has only its file, but needs a record to keep its refusal. */
    record Upload(@Nullable String file) {}

    /** Named as for a collection's import, whose other modes this one does not have. */
    record Options(
            @OneOf("incremental") @Nullable String mode,
            @Nullable Boolean dryRun) {}

    DirectoryCsvRoutes(DirectoryImport importer, Items items, AuditLog audit) {
        this.importer = importer;
        this.items = items;
        this.audit = audit;
    }

    @PostMapping("/api" + PAGE)
    @RequirePermission("items:create")
    @RateLimit("upload")
    @ResponseBody
    ImportReport importFile(Page page, @RequestPart MultipartFile file, @Valid @ParameterObject Options options) {
        return importer.run(file, page, Boolean.TRUE.equals(options.dryRun()));
    }

    @GetMapping("/api/admin/items/export")
    @RequirePermission("items:read")
    @ResponseBody
    void export(HttpServletResponse response) throws IOException {
        audit.admin("item.exported", "directory.csv", "");
        CsvDownload csv = new CsvDownload(
                response, "directory.csv", "name", "url", "description", "categories", "license", "source_url");
        for (List<Item> batch : items.batches(Selection.published())) {
            for (Item item : batch) {
                ItemContent content = item.content();
                csv.row(
                        content.name(),
                        content.url(),
                        content.description(),
                        String.join("|", content.category()),
                        content.license(),
                        content.sourceUrl());
            }
        }
    }

    @GetMapping(PAGE)
    @RequireAdmin
    @RequirePermission("items:create")
    View importPage(Page page) {
        return show(page, Map.of("form", page.form(Upload.class)));
    }

    @PostMapping(PAGE)
    @RequireAdmin
    @RequirePermission("items:create")
    @RateLimit("upload")
    View importForm(Page page, Form<Upload> form, @RequestPart MultipartFile file) {
        return form.submit(
                upload -> show(page, Map.of("form", form, "report", importer.run(file, page, false))),
                () -> importPage(page));
    }

    private static View show(Page page, Map<String, ?> parameters) {
        return DirectoryScreens.console(page, page.text("directory.import"), "console/upload", parameters);
    }
}
