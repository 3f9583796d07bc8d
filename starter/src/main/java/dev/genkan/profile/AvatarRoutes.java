package dev.genkan.profile;

import dev.genkan.account.AccountChanged;
import dev.genkan.account.Accounts;
import dev.genkan.body.BodyLimit;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.permission.Permissions;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.route.StarterRoutes;
import dev.genkan.storage.Database;
import dev.genkan.upload.StoredFile;
import dev.genkan.upload.UploadKind;
import dev.genkan.upload.Uploads;
import dev.genkan.validation.Form;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;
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

    private static final UploadKind AVATAR = UploadKind.image("avatar", DataSize.ofMegabytes(5));

    private final Database database;
    private final Uploads uploads;
    private final Accounts accounts;

    /** The form has only its file, but needs a place for errors. */
    record Picture() {}

    AvatarRoutes(Database database, Uploads uploads, Accounts accounts) {
        this.database = database;
        this.uploads = uploads;
        this.accounts = accounts;
    }

    @GetMapping("/api/users/{id}/avatar")
    @RateLimit(RateLimit.NONE)
    @ResponseBody
    void avatar(CurrentUser user, @PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        StoredFile file = avatarId(id)
                .filter(unused -> user.id().equals(id) || user.permissions().has(Permissions.USERS_READ))
                .flatMap(fileId -> uploads.find(id, fileId))
                .orElseThrow(Refusal::notFound);
        uploads.send(file, request, response);
    }

    @PostMapping("/api/user/avatar")
    @RateLimit("upload")
    @BodyLimit("5MB")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    Map<String, String> upload(CurrentUser user, @RequestPart MultipartFile file) {
        String fileId = uploads.store(user.id(), AVATAR, file).id();
        replace(user.id(), fileId);
        return Map.of("id", fileId, "url", "/api/users/" + user.id() + "/avatar?v=" + fileId);
    }

    @DeleteMapping("/api/user/avatar")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void remove(CurrentUser user) {
        replace(user.id(), null);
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

    private void replace(String userId, @Nullable String fileId) {
        database.write(() -> {
            avatarId(userId).ifPresent(old -> uploads.delete(userId, old));
            database.update("UPDATE genkan_profile SET avatar_id = ? WHERE user_id = ?", fileId, userId);
            accounts.changed(userId, AccountChanged.Change.PROFILE);
        });
    }

    private Optional<String> avatarId(String userId) {
        return database.sql("SELECT avatar_id FROM genkan_profile WHERE user_id = ? AND avatar_id IS NOT NULL")
                .param(userId)
                .query((row, index) -> row.getString(1))
                .optional();
    }
}
