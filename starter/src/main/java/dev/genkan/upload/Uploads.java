package dev.genkan.upload;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.account.AccountDeleted;
import dev.genkan.body.Sizes;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.context.event.EventListener;
import org.springframework.web.multipart.MultipartFile;

/**
 * Keeps files in the database. Every change joins the transaction that is open, and no file is ever in memory whole.
 * Who may see a file is for the application's route to decide.
 */
public final class Uploads {
    static final int BATCH = 500;
    private static final String SELECT =
            "SELECT id, owner_id, kind, name, media_type, size, hash, created_at FROM genkan_file WHERE ";

    private final Database database;
    private final Clock clock;
    private final Contents contents;
    private final Downloads downloads;

    Uploads(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.contents = new Contents(database);
        this.downloads = new Downloads(contents);
    }

    /**
     * Checks and stores an uploaded file.
     *
     * @throws Refusal 413 for too many bytes or pixels, 415 for content that the kind does not accept
     */
    public StoredFile store(String ownerId, UploadKind kind, MultipartFile file) {
        if (file.getSize() > kind.maxSize().toBytes()) {
            throw Sizes.tooLarge(kind.maxSize().toBytes());
        }
        try (InputStream in = file.getInputStream()) {
            return store(ownerId, kind, requireNonNullElse(file.getOriginalFilename(), ""), in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Checks and stores what the stream holds, and leaves the stream open. It is read to its end before anything is
     * written; a refusal therefore leaves an open transaction usable.
     *
     * @throws Refusal 413 for too many bytes or pixels, 415 for content that the kind does not accept
     */
    public StoredFile store(String ownerId, UploadKind kind, String name, InputStream in) {
        try (Spool spool = Spool.of(in, kind.maxSize().toBytes())) {
            StoredFile file = new StoredFile(
                    UUID.randomUUID().toString(),
                    ownerId,
                    kind.name(),
                    FileNames.clean(name),
                    Inspection.admit(spool.path(), kind),
                    spool.size(),
                    spool.hash(),
                    Instant.ofEpochMilli(clock.millis()));
            database.write(() -> {
                contents.keep(spool);
                insert(file);
            });
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name under which a file that was sent with this one is kept. */
    public static String storedName(String sent) {
        return FileNames.clean(sent);
    }

    /** The owner's file with this id. Somebody else's is not found. */
    public Optional<StoredFile> find(String ownerId, String id) {
        return database.sql(SELECT + "owner_id = ? AND id = ?")
                .params(ownerId, id)
                .query(Uploads::read)
                .optional();
    }

    /** The file's content. If that is freed meanwhile, opening or reading throws a 404 {@link Refusal}. */
    public InputStream open(StoredFile file) {
        return contents.open(file.hash(), 0, file.size());
    }

    /**
     * Answers with the file: images and video to be shown, anything else to be saved, and nothing able to run script.
     * Conditional and range requests are honoured. The browser may keep the answer for a day, unless the response
     * has a {@code Cache-Control} header already.
     */
    public void send(StoredFile file, HttpServletRequest request, HttpServletResponse response) {
        downloads.send(file, request, response);
    }

    /** Deletes the owner's file, and says whether there was one. */
    public boolean delete(String ownerId, String id) {
        return database.write(() -> {
            Optional<String> hash = database.sql("DELETE FROM genkan_file WHERE owner_id = ? AND id = ? RETURNING hash")
                    .params(ownerId, id)
                    .query(String.class)
                    .optional();
            hash.ifPresent(contents::release);
            return hash.isPresent();
        });
    }

    /** Passes on each of the owner's files, holding only a batch in memory. The action may delete files. */
    public void forEachOf(String ownerId, Consumer<StoredFile> action) {
        forEach("owner_id = ?", ownerId, action);
    }

    /** The same for all owners' files that were stored before a time. */
    public void forEachOlderThan(Instant time, Consumer<StoredFile> action) {
        forEach("created_at < ?", time.toEpochMilli(), action);
    }

    @EventListener
    void deleteFilesOf(AccountDeleted deleted) {
        // Sorted, so that two deletions lock the contents that they share in the same order.
        database.write(() -> database
                .sql("DELETE FROM genkan_file WHERE owner_id = ? RETURNING hash")
                .param(deleted.account().id())
                .query(String.class)
                .list()
                .stream()
                .sorted()
                .forEach(contents::release));
    }

    private void forEach(String condition, Object value, Consumer<StoredFile> action) {
        String after = "";
        List<StoredFile> batch;
        do {
            batch = database.sql(SELECT + condition + " AND id > ? ORDER BY id LIMIT ?")
                    .params(value, after, BATCH)
                    .query(Uploads::read)
                    .list();
            for (StoredFile file : batch) {
                action.accept(file);
                after = file.id();
            }
        } while (batch.size() == BATCH);
    }

    private void insert(StoredFile file) {
        database.update(
                """
                INSERT INTO genkan_file (id, owner_id, kind, name, media_type, size, hash, created_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?)""",
                file.id(),
                file.ownerId(),
                file.kind(),
                file.name(),
                file.mediaType(),
                file.size(),
                file.hash(),
                file.createdAt().toEpochMilli());
    }

    private static StoredFile read(ResultSet row, int index) throws SQLException {
        return new StoredFile(
                row.getString("id"),
                row.getString("owner_id"),
                row.getString("kind"),
                row.getString("name"),
                row.getString("media_type"),
                row.getLong("size"),
                row.getString("hash"),
                Instant.ofEpochMilli(row.getLong("created_at")));
    }
}
