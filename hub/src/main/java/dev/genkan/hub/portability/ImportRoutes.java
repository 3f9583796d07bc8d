package dev.genkan.hub.portability;

import dev.genkan.body.BodyLimit;
import dev.genkan.failure.Failures;
import dev.genkan.hub.collection.Owner;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.ratelimit.RateLimits;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.stereotype.Controller;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;
import tools.jackson.databind.json.JsonMapper;

@Controller
@BodyLimit("${genkan.import.max-size}")
class ImportRoutes {
    private static final JsonMapper JSON = JsonMapper.builder().build();

    private final Importer importer;
    private final Failures failures;
    private final RateLimits limits;

    ImportRoutes(Importer importer, Failures failures, RateLimits limits) {
        this.importer = importer;
        this.failures = failures;
        this.limits = limits;
    }

    @PostMapping("/api/import")
    @RateLimit("import")
    @ResponseBody
    ImportReport importFile(
            Owner owner, @RequestPart MultipartFile file, @Valid @ParameterObject ImportOptions options, Page page)
            throws IOException {
        return importer.run(owner, file, options, page, fraction -> {}).value();
    }

    /** For the page: a line of JSON for each percent, then one with the report. One answer, so any node can give it. */
    @Localized
    @PostMapping("/import")
    void importWithProgress(
            Owner owner,
            @RequestPart MultipartFile file,
            @Valid ImportOptions options,
            Page page,
            HttpServletResponse response)
            throws IOException {
        // Someone who tries the exports of three browsers and one wrong file is not abusing anything.
        limits.check(file.getSize() > DataSize.ofMegabytes(1).toBytes() ? "import" : "upload");
        response.setContentType("application/x-ndjson;charset=UTF-8");
        response.setHeader("X-Accel-Buffering", "no");
        PrintWriter lines = response.getWriter();
        AtomicInteger shown = new AtomicInteger();
        try {
            ImportReport report = importer.run(owner, file, options, page, fraction -> {
                        int percent = (int) (fraction * 100);
                        if (shown.getAndSet(percent) != percent) {
                            send(lines, Map.of("percent", percent));
                        }
                    })
                    .value();
            send(lines, Map.of("report", page.html(page.template("transfer/report", Map.of("report", report)))));
        } catch (RuntimeException | IOException failure) {
            send(lines, Map.of("detail", page.text(failures.explain(failure).detail())));
        }
    }

    private static void send(PrintWriter lines, Map<String, Object> line) {
        lines.write(JSON.writeValueAsString(line) + "\n");
        lines.flush();
    }
}
