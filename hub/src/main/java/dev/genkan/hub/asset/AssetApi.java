package dev.genkan.hub.asset;

import dev.genkan.body.BodyLimit;
import dev.genkan.hub.collection.Owner;
import dev.genkan.identity.CurrentUser;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.upload.Uploads;
import dev.genkan.validation.OneOf;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Locale;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
class AssetApi {
    private final Uploads uploads;
    private final Assets assets;

    record Purpose(
            @NotNull @OneOf({"icon", "wallpaper", "image", "attachment", "video"})
            String kind) {}

    AssetApi(Uploads uploads, Assets assets) {
        this.uploads = uploads;
        this.assets = assets;
    }

    @PostMapping("/api/assets")
    @RateLimit("upload")
    @BodyLimit("100MB")
    @ResponseStatus(HttpStatus.CREATED)
    Asset upload(Owner owner, @RequestPart MultipartFile file, @Valid @ParameterObject Purpose purpose) {
        return Asset.of(uploads.store(
                owner.id(),
                AssetKind.valueOf(purpose.kind().toUpperCase(Locale.ROOT)).rules(),
                file));
    }

    /** From any collection of the user's, as an image in a page cannot say which is open. */
    @GetMapping({"/api/assets/{id}/file", "/api/note-cards/img/{id}", "/api/note-cards/file/{id}"})
    @RateLimit(RateLimit.NONE)
    void download(CurrentUser user, @PathVariable String id, HttpServletRequest request, HttpServletResponse response) {
        uploads.send(
                Owner.allOf(user).stream()
                        .flatMap(owner -> assets.find(owner, id).stream())
                        .findFirst()
                        .orElseThrow(Refusal::notFound),
                request,
                response);
    }
}
