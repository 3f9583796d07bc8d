package dev.genkan.profile;

import dev.genkan.body.BodyLimit;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.permission.Permissions;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.route.StarterRoutes;
import dev.genkan.upload.StoredFile;
import dev.genkan.upload.Uploads;
import dev.genkan.validation.Form;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.View;

@StarterRoutes
final class AvatarRoutes {

    private final Avatars avatars;
    private final Uploads uploads;

    /** The form has only its file, but needs a place for errors. */
    record Picture() {}

    AvatarRoutes(Avatars avatars, Uploads uploads) {
        this.avatars = avatars;
        this.uploads = uploads;
    }

    @GetMapping("/api/users/{id}/avatar")
    @RateLimit(RateLimit.NONE)
    @ResponseBody
    void avatar(CurrentUser user, @PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        StoredFile file = avatars.of(id)
                .filter(unused -> user.id().equals(id) || user.permissions().has(Permissions.USERS_READ))
                .orElseThrow(Refusal::notFound);
        uploads.send(file, request, response);
    }

    @PostMapping("/api/user/avatar")
    @RateLimit("upload")
    @BodyLimit("5MB")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    Map<String, String> upload(CurrentUser user, @RequestPart MultipartFile file) {
        String fileId = avatars.set(user.id(), file);
        return Map.of("id", fileId, "url", "/api/users/" + user.id() + "/avatar?v=" + fileId);
    }

    @DeleteMapping("/api/user/avatar")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void remove(CurrentUser user) {
        avatars.remove(user.id());
    }

    @PostMapping("/profile/avatar")
    @RateLimit("upload")
    @BodyLimit("5MB")
    View uploadForm(Page page, CurrentUser user, Form<Picture> form, @RequestPart MultipartFile file) {
        return ProfilePage.submit(page, form, unused -> upload(user, file), "notice.saved");
    }

    @PostMapping("/profile/avatar/delete")
    View removeForm(Page page, CurrentUser user) {
        remove(user);
        return page.redirect("/profile", "notice.saved");
    }
}
