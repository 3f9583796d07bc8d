package dev.genkan.hub.portability;

import dev.genkan.body.BodyLimit;
import dev.genkan.failure.Failures;
import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.portability.archive.ArchiveLimits;
import dev.genkan.hub.portability.report.ImportOptions;
import dev.genkan.hub.portability.report.ImportReport;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.validation.Normalise;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.media.SchemaProperty;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Controller;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import tools.jackson.databind.json.JsonMapper;

/** These routes bind no argument from parameters: asking for one before the upload has begun makes the container read it. */
@Controller
@BodyLimit("${genkan.import.max-archive-size}")
class ImportRoutes {

    private final Importer importer;
    private final Failures failures;
    private final RateLimits limits;
    private final ImportProperties properties;
    private final ArchiveLimits archives;

    ImportRoutes(
            Importer importer,
            Failures failures,
            RateLimits limits,
            ImportProperties properties,
            ArchiveLimits archives) {
        this.importer = importer;
        this.failures = failures;
        this.limits = limits;
        this.properties = properties;
        this.archives = archives;
    }

    @PostMapping("/api/import")
    @RateLimit("import")
    @ResponseBody
    @Operation(
            parameters = {
                @Parameter(
                        name = "mode",
                        in = ParameterIn.QUERY,
                        schema = @Schema(allowableValues = {"incremental", "overwrite", "clean"})),
                @Parameter(name = "dryRun", in = ParameterIn.QUERY, schema = @Schema(type = "boolean"))
            },
            requestBody =
                    @RequestBody(
                            content =
                                    @Content(
                                            mediaType = "multipart/form-data",
                                            schemaProperties =
                                                    @SchemaProperty(
                                                            name = "file",
                                                            schema = @Schema(type = "string", format = "binary")))))
    ImportReport importFile(Page page, HttpServletRequest request) throws IOException {
        try (Upload upload = Upload.receive(request, properties.maxSize(), archives.maxArchiveSize())) {
            return importer.run(Owner.of(request), upload, options(page, request), page::text, fraction -> {})
                    .value();
        }
    }

    /** For the page: a line of JSON for each percent, then one with the report. One answer, so any node can give it. */
    @Localized
    @PostMapping("/import")
    @RateLimit("upload")
    void importWithProgress(Page page, HttpServletRequest request, HttpServletResponse response) throws IOException {
        try (Upload upload = Upload.receive(request, properties.maxSize(), archives.maxArchiveSize())) {
            ImportOptions options = options(page, request);
            Owner owner = Owner.of(request);
            // Someone who looks at previews, or tries the exports of three browsers, is not abusing anything.
            if (!options.dryRun()
                    && Files.size(upload.file()) > DataSize.ofMegabytes(1).toBytes()) {
                limits.check("import");
            }
            response.setContentType("application/x-ndjson;charset=UTF-8");
            response.setHeader("X-Accel-Buffering", "no");
            PrintWriter lines = response.getWriter();
            AtomicInteger shown = new AtomicInteger();
            try {
                Changed<ImportReport> done = importer.run(owner, upload, options, page::text, fraction -> {
                    int percent = (int) (fraction * 100);
                    if (shown.getAndSet(percent) != percent) {
                        send(lines, Map.of("percent", percent));
                    }
                });
                String report =
                        page.html(page.template("transfer/report", Map.of("report", done.value(), "options", options)));
                send(
                        lines,
                        Map.of(
                                "report",
                                report,
                                "outcome",
                                page.html(page.template("home/outcome", Map.of("step", done.step())))));
            } catch (RuntimeException | IOException failure) {
                send(lines, Map.of("detail", page.text(failures.explain(failure).detail())));
            }
        }
    }

    private static ImportOptions options(Page page, HttpServletRequest request) {
        String dryRun =
                Normalise.orDefault(request.getParameter("dryRun"), "false").toLowerCase(Locale.ROOT);
        if (!dryRun.matches("true|false|1|0")) {
            throw Refusal.invalid("dryRun", "validation.type");
        }
        return page.form(ImportOptions.class)
                .prefill("mode", request.getParameter("mode"))
                .prefill("dryRun", dryRun.matches("true|1"))
                .valid();
    }

    private static void send(PrintWriter lines, Map<String, Object> line) {
        lines.write(JsonMapper.shared().writeValueAsString(line) + "\n");
        lines.flush();
    }
}
