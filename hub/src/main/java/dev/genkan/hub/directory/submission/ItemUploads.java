package dev.genkan.hub.directory.submission;

import dev.genkan.body.BodyLimit;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.item.FileKind;
import dev.genkan.hub.directory.item.ItemFiles;
import dev.genkan.hub.rights.ContentPermissions;
import dev.genkan.hub.rights.HubPlans;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.plan.PlanGuard;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.validation.OneOf;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Locale;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
class ItemUploads {
    private final Directory directory;
    private final ItemFiles files;

    record Choice(
            @NotNull @OneOf({"icon", "image", "video"}) String kind) {}

    record Uploaded(String id, String url) {}

    ItemUploads(Directory directory, ItemFiles files) {
        this.directory = directory;
        this.files = files;
    }

    @PostMapping("/api/directory/files")
    @RateLimit("upload")
    @BodyLimit("101MB")
    @ResponseStatus(HttpStatus.CREATED)
    Uploaded upload(
            Page page,
            CurrentUser user,
            PlanGuard guard,
            @Valid @ParameterObject Choice choice,
            @RequestPart MultipartFile file) {
        FileKind kind = FileKind.valueOf(choice.kind().toUpperCase(Locale.ROOT));
        if (!page.may(ContentPermissions.ITEMS_CREATE) && !page.may(ContentPermissions.ITEMS_UPDATE)) {
            directory.requireOpen();
            guard.require(kind == FileKind.VIDEO ? HubPlans.UPLOAD_VIDEO : HubPlans.UPLOAD_IMAGES);
        }
        String id = files.store(user.id(), kind, file);
        return new Uploaded(id, page.url(ItemFiles.path(id)));
    }
}
