package dev.genkan.upload;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.genkan.account.Accounts;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.example.files.FileHost;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.springframework.util.unit.DataSize;

class UploadsTest {
    private static final int LIMIT = 2 * Contents.CHUNK + 1;
    private static final UploadKind ANY = UploadKind.any("attachment", DataSize.ofBytes(LIMIT));

    private final String owner = UUID.randomUUID().toString();

    @OnBothDatabases
    void contentComesBackWholeAtEveryChunkBoundary(Storage storage) {
        for (int size : new int[] {0, 1, Contents.CHUNK - 1, Contents.CHUNK, Contents.CHUNK + 1, LIMIT}) {
            byte[] content = random(size);
            StoredFile file = store(storage, owner, content);

            assertThat(uploads(storage).find(owner, file.id())).contains(file);
            assertThat(file.size()).isEqualTo(size);
            assertThat(uploads(storage).open(file)).hasBinaryContent(content);
        }
    }

    @OnBothDatabases
    void aRefusedFileLeavesNothingAndTheTransactionGoesOn(Storage storage) {
        StoredFile kept = database(storage).write(() -> {
            assertThatThrownBy(() -> store(storage, owner, random(LIMIT + 1))).hasMessage("TOO_LARGE");
            return store(storage, owner, random(10));
        });

        assertThat(all(storage)).containsExactly(kept);
    }

    @OnBothDatabases
    void aFailedTransactionTakesItsFilesAlong(Storage storage) {
        List<StoredFile> stored = new ArrayList<>();
        Runnable failing = () -> {
            stored.add(store(storage, owner, random(10)));
            throw Refusal.invalid();
        };

        assertThatThrownBy(() -> database(storage).write(failing)).isInstanceOf(Refusal.class);
        assertThat(all(storage)).isEmpty();
        assertThat(chunks(storage, stored.get(0))).isZero();
    }

    @OnBothDatabases
    void equalFilesShareTheirContentUntilTheLastGoes(Storage storage) {
        Uploads uploads = uploads(storage);
        byte[] content = random(LIMIT);
        StoredFile mine = store(storage, owner, content);
        StoredFile theirs = store(storage, "other", content);
        assertThat(chunks(storage, mine)).isEqualTo(3);

        assertThat(uploads.find(owner, theirs.id())).isEmpty();
        assertThat(uploads.delete(owner, theirs.id())).isFalse();
        assertThat(uploads.delete(owner, mine.id())).isTrue();
        assertThat(uploads.open(theirs)).hasBinaryContent(content);

        uploads.delete("other", theirs.id());
        assertThat(chunks(storage, mine)).isZero();
        assertThatThrownBy(() -> uploads.open(theirs)).hasMessage("NOT_FOUND");
    }

    @OnBothDatabases
    void storingAndDeletingOneContentAtOnceLosesNothing(Storage storage) {
        byte[] content = random(100);

        List<StoredFile> last = Together.run(6, thread -> {
            StoredFile file = null;
            for (int round = 0; round < 8; round++) {
                file = store(storage, owner, content);
                assertThat(uploads(storage).open(file)).hasBinaryContent(content);
                uploads(storage).delete(owner, file.id());
            }
            return requireNonNull(file);
        });

        assertThat(chunks(storage, last.get(0))).isZero();
    }

    @OnBothDatabases
    void aDeletedAccountTakesOnlyItsOwnFiles(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        String user = server.newUser().id();
        byte[] shared = random(10);
        StoredFile own = store(storage, user, random(10));
        store(storage, user, shared);
        store(storage, user, shared);
        StoredFile others = store(storage, owner, shared);

        server.bean(Accounts.class).delete(user);

        assertThat(chunks(storage, own)).isZero();
        assertThat(uploads(storage).open(others)).hasBinaryContent(shared);
    }

    @OnBothDatabases
    void aSweepSeesEveryOldFileOnceWhileItDeletes(Storage storage) {
        Uploads uploads = uploads(storage);
        List<StoredFile> files = Server.shared(FileHost.class, storage)
                .bean(Database.class)
                .write(() -> Stream.generate(() -> store(storage, owner, new byte[0]))
                        .limit(Uploads.BATCH + 2)
                        .toList());
        List<StoredFile> seen = new ArrayList<>();
        uploads.forEachOlderThan(files.get(0).createdAt(), seen::add);
        assertThat(seen).noneMatch(file -> file.ownerId().equals(owner));

        seen.clear();
        uploads.forEachOlderThan(Instant.now().plusSeconds(60), file -> {
            if (file.ownerId().equals(owner) && seen.add(file) && seen.size() % 100 == 0) {
                uploads.delete(owner, file.id());
            }
        });

        assertThat(seen).containsExactlyInAnyOrderElementsOf(files);
        assertThat(all(storage)).hasSize(files.size() - 5);
    }

    @Test
    void aNameLosesItsFoldersAndWhatCannotBeSeen() {
        assertThat(FileNames.clean("../..\\Küste 海.png")).isEqualTo("Küste 海.png");
        assertThat(FileNames.clean("a\0\r\n" + Character.toString(0x202E) + "gpj.exe"))
                .isEqualTo("agpj.exe");
        assertThat(Stream.of("", "..", "folder/", " ").map(FileNames::clean)).containsOnly("file");
        assertThat(FileNames.clean("😀".repeat(500) + ".png")).isEqualTo("😀".repeat(196) + ".png");
    }

    private List<StoredFile> all(Storage storage) {
        List<StoredFile> files = new ArrayList<>();
        uploads(storage).forEachOf(owner, files::add);
        return files;
    }

    private static StoredFile store(Storage storage, String owner, byte[] content) {
        return uploads(storage).store(owner, ANY, "data.bin", new ByteArrayInputStream(content));
    }

    private static long chunks(Storage storage, StoredFile file) {
        return database(storage)
                .sql("SELECT count(*) FROM genkan_content_chunk WHERE hash = ?")
                .param(file.hash())
                .query(Long.class)
                .single();
    }

    private static Uploads uploads(Storage storage) {
        return Server.shared(Host.class, storage).bean(Uploads.class);
    }

    private static Database database(Storage storage) {
        return Server.shared(Host.class, storage).bean(Database.class);
    }

    private static byte[] random(int size) {
        byte[] bytes = new byte[size];
        ThreadLocalRandom.current().nextBytes(bytes);
        return bytes;
    }
}
