package dev.genkan.console;

import dev.genkan.audit.AuditLog;
import dev.genkan.problem.Refusal;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import dev.genkan.upload.StoredFile;
import dev.genkan.upload.UploadKind;
import dev.genkan.upload.Uploads;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MultipartFile;

/** The site's own logo. It checks nobody's rights: that is for the caller. */
public final class Logo {
    private static final UploadKind KIND = UploadKind.image("logo", DataSize.ofMegabytes(1));
    // No user and no collection, so that nobody's clean-up takes the logo along.
    private static final String OWNER = "__genkan__";

    private final Database database;
    private final Uploads uploads;
    private final Site site;
    private final AuditLog audit;

    Logo(Database database, Uploads uploads, Site site, AuditLog audit) {
        this.database = database;
        this.uploads = uploads;
        this.site = site;
        this.audit = audit;
    }

    /**
     * Makes this picture the logo, and leaves the stream open.
     *
     * @throws Refusal 413 above 1 MB, 415 for what is no picture; an open transaction stays usable
     */
    public void set(String fileName, InputStream picture) {
        replace(uploads.store(OWNER, KIND, fileName, picture).id());
    }

    void set(MultipartFile picture) {
        replace(uploads.store(OWNER, KIND, picture).id());
    }

    /** Returns to Genkan's logo. */
    public void remove() {
        replace(null);
    }

    Optional<StoredFile> file() {
        return site.logoId().flatMap(id -> uploads.find(OWNER, id));
    }

    private void replace(@Nullable String fileId) {
        database.write(() -> {
            site.logoId().ifPresent(old -> uploads.delete(OWNER, old));
            site.setLogoId(fileId);
            audit.admin("settings.changed", "logo", "");
        });
    }
}
