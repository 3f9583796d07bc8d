package dev.genkan.upload;

import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Objects;

/**
 * The bytes of files, in chunks, once for each hash. Keeping and releasing both begin by changing the content's row,
 * whose lock decides a race between them.
 */
final class Contents {
    // Part of the stored format: a position is found by dividing by it.
    static final int CHUNK = 256 * 1024;

    private final Database database;

    Contents(Database database) {
        this.database = database;
    }

    /** Counts one more file with this content. Call it within a write. */
    void keep(Spool spool) {
        long files = database.sql("""
                INSERT INTO genkan_content (hash, files) VALUES (?, 1)
                ON CONFLICT (hash) DO UPDATE SET files = genkan_content.files + 1 RETURNING files""").param(spool.hash()).query(Long.class).single();
        if (files > 1) {
            return;
        }
        try (InputStream in = Files.newInputStream(spool.path())) {
            for (long number = 0; number * CHUNK < spool.size(); number++) {
                database.update(
                        "INSERT INTO genkan_content_chunk (hash, number, bytes) VALUES (?, ?, ?)",
                        spool.hash(),
                        number,
                        in.readNBytes(CHUNK));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Counts one file less, and frees the content with its last. Call it within a write. */
    void release(String hash) {
        long files = database.sql("UPDATE genkan_content SET files = files - 1 WHERE hash = ? RETURNING files")
                .param(hash)
                .query(Long.class)
                .single();
        if (files == 0) {
            database.update("DELETE FROM genkan_content_chunk WHERE hash = ?", hash);
            database.update("DELETE FROM genkan_content WHERE hash = ?", hash);
        }
    }

    /** The bytes from one position up to another. Each chunk is a query, so a slow reader holds no connection. */
    InputStream open(String hash, long from, long to) {
        return new Chunks(hash, from, to);
    }

    private final class Chunks extends InputStream {
        private final String hash;
        private final long end;
        private long position;
        private long number;
        private byte[] chunk;

        Chunks(String hash, long from, long to) {
            this.hash = hash;
            this.end = to;
            this.position = from;
            this.number = from / CHUNK;
            // At once, so that a file that has gone is refused before an answer has begun.
            this.chunk = from < to ? load() : new byte[0];
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, buffer.length);
            if (position >= end) {
                return length == 0 ? 0 : -1;
            }
            if (position / CHUNK != number) {
                number = position / CHUNK;
                chunk = load();
            }
            int within = (int) (position % CHUNK);
            int count = (int) Math.min(Math.min(length, CHUNK - within), end - position);
            System.arraycopy(chunk, within, buffer, offset, count);
            position += count;
            return count;
        }

        private byte[] load() {
            return database.sql("SELECT bytes FROM genkan_content_chunk WHERE hash = ? AND number = ?")
                    .params(hash, number)
                    .query((row, index) -> row.getBytes(1))
                    .optional()
                    .orElseThrow(Refusal::notFound);
        }
    }
}
