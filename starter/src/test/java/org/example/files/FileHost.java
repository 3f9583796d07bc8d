package org.example.files;

import dev.genkan.body.BodyLimit;
import dev.genkan.identity.CurrentUser;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.upload.StoredFile;
import dev.genkan.upload.UploadKind;
import dev.genkan.upload.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** The application of docs/untrusted-input.md. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class FileHost {
    private static final UploadKind ATTACHMENT = UploadKind.any("attachment", DataSize.ofMegabytes(4));

    private final Uploads uploads;

    FileHost(Uploads uploads) {
        this.uploads = uploads;
    }

    @PostMapping("/api/attachments")
    @RateLimit("upload")
    @BodyLimit("4MB")
    StoredFile upload(CurrentUser user, @RequestPart MultipartFile file) {
        return uploads.store(user.id(), ATTACHMENT, file);
    }

    @GetMapping("/api/attachments/{id}")
    void download(CurrentUser user, @PathVariable String id, HttpServletRequest request, HttpServletResponse response) {
        uploads.send(uploads.find(user.id(), id).orElseThrow(Refusal::notFound), request, response);
    }
}
