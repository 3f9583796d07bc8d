package dev.genkan.zip;

import dev.genkan.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/**
 * Counts the bytes that are really inflated, and never hands out more than the entry declares. That is what makes the
 * limits, which are checked against the declared sizes, hold for an archive that lies.
 */
final class EntryStream extends InputStream {
    private final InputStream inflated;
    private final ZipArchiveEntry entry;
    private final String name;
    private final CRC32 checksum = new CRC32();
    private long count;

    EntryStream(InputStream inflated, ZipArchiveEntry entry, String name) {
        this.inflated = inflated;
        this.entry = entry;
        this.name = name;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        if (length == 0) {
            return 0;
        }
        int read = inflate(buffer, offset, length);
        if (read > 0) {
            count += read;
            checksum.update(buffer, offset, read);
        }
        // With the last byte, not after it: a parser that has seen the end of its document reads no further.
        if ((read < 0 || count >= entry.getSize()) && !endsAsDeclared()) {
            throw damaged();
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        inflated.close();
    }

    private boolean endsAsDeclared() {
        return count == entry.getSize() && checksum.getValue() == entry.getCrc() && inflate(new byte[1], 0, 1) < 0;
    }

    private int inflate(byte[] buffer, int offset, int length) {
        try {
            return inflated.read(buffer, offset, length);
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            throw damaged();
        }
    }

    private Refusal damaged() {
        return Faults.about(name, "ZIP_FILE_DAMAGED");
    }
}
