package dev.genkan.hub.directory.item;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.hub.directory.Directory;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import dev.genkan.upload.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.util.UriUtils;

/** Icons, images and videos. A file is uploaded first, and then named by one item; one that none names is dropped. */
@Component
public class ItemFiles {
    /** Not the uploader, so that what tidies a member's collection never takes a file from the directory. */
    public static final String OWNER = "__directory__";

    private static final Duration UNUSED_LIFE = Duration.ofDays(1);
    private static final int MOST_UNUSED = 50;

    private final Directory directory;
    private final Database database;
    private final Uploads uploads;
    private final Clock clock;

    /** Whose a file is. */
    public record Use(
            FileKind kind, String uploaderId, @Nullable String itemId) {}

    ItemFiles(Directory directory, Database database, Uploads uploads, Chores chores, Clock clock) {
        this.directory = directory;
        this.database = database;
        this.uploads = uploads;
        this.clock = clock;
        chores.every(Duration.ofHours(1), "drop unused files of the directory", this::dropStale);
    }

    public static String path(String id) {
        return "/api/directory/files/" + UriUtils.encodePathSegment(id, UTF_8);
    }

    public String store(String uploaderId, FileKind kind, MultipartFile upload) {
        // Before the lock, as checking a video takes a while.
        String id = uploads.store(OWNER, kind.rules(), upload).id();
        return directory.change(() -> {
            database.update(
                    "INSERT INTO hub_item_file (id, kind, uploader_id, created_at) VALUES (?, ?, ?, ?)",
                    id,
                    kind.name(),
                    uploaderId,
                    clock.millis());
            unused("uploader_id = ?", uploaderId).stream().skip(MOST_UNUSED).forEach(this::drop);
            return id;
        });
    }

    public Optional<Use> use(String id) {
        return database.sql("SELECT * FROM hub_item_file WHERE id = ?")
                .param(id)
                .query((row, index) -> new Use(
                        FileKind.valueOf(row.getString("kind")),
                        row.getString("uploader_id"),
                        row.getString("item_id")))
                .optional();
    }

    public void send(String id, HttpServletRequest request, HttpServletResponse response) {
        // Asked for again at each use, so that a file goes when its item does.
        response.setHeader(HttpHeaders.CACHE_CONTROL, "private, no-cache");
        uploads.send(uploads.find(OWNER, id).orElseThrow(Refusal::notFound), request, response);
    }

    /** Refuses a file that is neither the item's already nor an unused one of this user's. A new item has no id yet. */
    public void requireUsable(ItemContent content, String userId, @Nullable String itemId) {
        Predicate<Use> usable = use -> use.itemId() == null
                ? use.uploaderId().equals(userId)
                : use.itemId().equals(itemId);
        require("icon", FileKind.ICON, Stream.ofNullable(content.icon()), usable);
        require("images", FileKind.IMAGE, content.images().stream(), usable);
        require("video", FileKind.VIDEO, Stream.ofNullable(content.video()), usable);
    }

    /** Drops the files of a member's items, and those that they never used. */
    public void dropAllOf(String userId) {
        database.update(
                "UPDATE hub_item_file SET item_id = NULL, uploader_id = ? WHERE item_id IN (SELECT id FROM hub_item WHERE owner_id = ?)",
                userId,
                userId);
        unused("uploader_id = ?", userId).forEach(this::drop);
    }

    void keep(String itemId, List<String> ids) {
        database.update("UPDATE hub_item_file SET item_id = NULL WHERE item_id = ?", itemId);
        ids.forEach(id -> database.update("UPDATE hub_item_file SET item_id = ? WHERE id = ?", itemId, id));
    }

    /** Drops the uploads that no item has named within a day. */
    public void dropStale() {
        directory.change(() -> unused("created_at < ?", clock.millis() - UNUSED_LIFE.toMillis())
                .forEach(this::drop));
    }

    private void require(String field, FileKind kind, Stream<String> ids, Predicate<Use> usable) {
        if (!ids.allMatch(
                id -> use(id).filter(use -> use.kind() == kind).filter(usable).isPresent())) {
            throw Refusal.invalid(field, "validation.itemFile");
        }
    }

    private List<String> unused(String condition, Object value) {
        return database.sql("SELECT id FROM hub_item_file WHERE item_id IS NULL AND " + condition
                        + " ORDER BY created_at DESC")
                .param(value)
                .query((row, index) -> row.getString(1))
                .list();
    }

    private void drop(String id) {
        database.update("DELETE FROM hub_item_file WHERE id = ?", id);
        uploads.delete(OWNER, id);
    }
}
