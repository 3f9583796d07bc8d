package dev.genkan.profile;

import dev.genkan.account.Account;
import dev.genkan.account.AccountChanged;
import dev.genkan.account.Accounts;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import dev.genkan.upload.StoredFile;
import dev.genkan.upload.UploadKind;
import dev.genkan.upload.Uploads;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MultipartFile;

/** Users' profile pictures. It checks nobody's rights: that is for the caller. */
public final class Avatars {
    private static final UploadKind KIND = UploadKind.image("avatar", DataSize.ofMegabytes(5));

    private final Database database;
    private final Uploads uploads;
    private final Accounts accounts;

    Avatars(Database database, Uploads uploads, Accounts accounts) {
        this.database = database;
        this.uploads = uploads;
        this.accounts = accounts;
    }

    /**
     * Makes this the user's picture, and leaves the stream open.
     *
     * @throws Refusal 413 above 5 MB, 415 for what is no picture; an open transaction stays usable
     */
    public void set(Account user, String fileName, InputStream picture) {
        replace(user.id(), uploads.store(user.id(), KIND, fileName, picture).id());
    }

    /** Returns the id of the file. */
    String set(String userId, MultipartFile picture) {
        String fileId = uploads.store(userId, KIND, picture).id();
        replace(userId, fileId);
        return fileId;
    }

    void remove(String userId) {
        replace(userId, null);
    }

    Optional<StoredFile> of(String userId) {
        return avatarId(userId).flatMap(fileId -> uploads.find(userId, fileId));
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
