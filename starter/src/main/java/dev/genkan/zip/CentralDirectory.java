package dev.genkan.zip;

import dev.genkan.problem.Refusal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.springframework.http.HttpStatus;

/**
 * Counts an archive's entries before Commons Compress sees them. It loads all that it finds, whatever number the
 * archive declares, and takes damage in the list for the list's end.
 */
final class CentralDirectory {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int ENTRY = 0x02014b50;
    private static final int END = 0x06054b50;
    private static final int ZIP64_LOCATOR = 0x07064b50;
    private static final int ENTRY_LENGTH = 46;
    private static final int END_LENGTH = 22;
    private static final int ZIP64_LOCATOR_LENGTH = 20;
    private static final int ZIP64_END_LENGTH = 56;
    private static final int MAX_COMMENT = 0xFFFF;
    // Names, comments and extra fields are loaded too, and one entry can have 192 KB of them.
    private static final long BYTES_PER_ENTRY = 512;

    private final FileChannel file;

    private CentralDirectory(FileChannel file) {
        this.file = file;
    }

    static void check(Path archive, int maxEntries) throws IOException {
        try (FileChannel file = FileChannel.open(archive)) {
            new CentralDirectory(file).check(maxEntries);
        }
    }

    private void check(int maxEntries) throws IOException {
        long end = findEnd();
        if (end >= ZIP64_LOCATOR_LENGTH && read(end - ZIP64_LOCATOR_LENGTH, 4).getInt() == ZIP64_LOCATOR) {
            long zip64End =
                    read(end - ZIP64_LOCATOR_LENGTH, ZIP64_LOCATOR_LENGTH).getLong(8);
            ByteBuffer record = read(zip64End, ZIP64_END_LENGTH);
            walk(record.getLong(48), record.getLong(40), zip64End, maxEntries);
        } else {
            ByteBuffer record = read(end, END_LENGTH);
            walk(Integer.toUnsignedLong(record.getInt(16)), Integer.toUnsignedLong(record.getInt(12)), end, maxEntries);
        }
    }

    private long findEnd() throws IOException {
        int length = (int) Math.min(file.size(), END_LENGTH + MAX_COMMENT);
        ByteBuffer tail = read(file.size() - length, length);
        for (int at = length - END_LENGTH; at >= 0; at--) {
            if (tail.getInt(at) == END) {
                return file.size() - length + at;
            }
        }
        throw length >= 4 && read(0, 4).getInt() == LOCAL_HEADER
                ? Refusal.of(HttpStatus.BAD_REQUEST, "ZIP_TRUNCATED")
                : Refusal.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "NOT_A_ZIP");
    }

    private void walk(long start, long length, long end, int maxEntries) throws IOException {
        // With a gap, readers disagree about where the list begins.
        if (start + length != end) {
            throw Faults.damaged();
        }
        long at = start;
        for (long entries = 1; at < end; entries++) {
            ByteBuffer entry = read(at, ENTRY_LENGTH);
            if (entry.getInt() != ENTRY) {
                throw Faults.damaged();
            }
            at += ENTRY_LENGTH + entry.getChar(28) + entry.getChar(30) + entry.getChar(32);
            if (entries > maxEntries || at - start > MAX_COMMENT + maxEntries * BYTES_PER_ENTRY) {
                throw Refusal.of(HttpStatus.CONTENT_TOO_LARGE, "ZIP_TOO_MANY_ENTRIES", maxEntries);
            }
        }
        if (at != end || read(end, 4).getInt() == ENTRY) {
            throw Faults.damaged();
        }
    }

    private ByteBuffer read(long position, int length) throws IOException {
        if (position < 0 || position > file.size() - length) {
            throw Faults.damaged();
        }
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        IOUtils.readFully(file.position(position), bytes);
        return bytes.flip();
    }
}
