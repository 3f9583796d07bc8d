package dev.genkan.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** Turns what an entry calls itself into a relative path that stays in its folder. */
final class EntryNames {
    private static final int MAX_BYTES = 1_024;
    private static final int MAX_SEGMENT_BYTES = 255;
    private static final int MAX_DEPTH = 32;
    private static final Pattern ROOTED_OR_CONTROL = Pattern.compile("^/|^[A-Za-z]:|\\p{Cntrl}");

    private EntryNames() {}

    /** With forward slashes, and none at the end; empty for the archive's own root. */
    static String of(ZipArchiveEntry entry) {
        String written = decode(entry.getRawName()).replace('\\', '/');
        List<String> segments = Arrays.stream(written.split("/"))
                .filter(segment -> !segment.isEmpty() && !segment.equals("."))
                .toList();
        String name = String.join("/", segments);
        if (entry.isUnixSymlink()
                || ROOTED_OR_CONTROL.matcher(written).find()
                || ROOTED_OR_CONTROL.matcher(name).find()
                || entry.getRawName().length > MAX_BYTES
                || segments.size() > MAX_DEPTH
                || segments.stream().anyMatch(EntryNames::isUnsafe)) {
            throw Faults.about(written, "ZIP_UNSAFE_PATH");
        }
        return name;
    }

    private static boolean isUnsafe(String segment) {
        // Windows ignores spaces after the two dots.
        return segment.stripTrailing().equals("..") || segment.getBytes(UTF_8).length > MAX_SEGMENT_BYTES;
    }

    /** Many packers write UTF-8 without saying so. What is not UTF-8 is in the format's original code page. */
    private static String decode(byte[] name) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(name)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(name, Charset.forName("IBM437"));
        }
    }
}
