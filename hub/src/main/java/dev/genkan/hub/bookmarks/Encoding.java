package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How the bytes of a file become text. The bytes count for more than what the file declares.
 *
 * @param doubt what to tell the person if some characters may come out wrong
 */
record Encoding(Charset charset, @Nullable Remark doubt) {

    private static final int WIDE_SAMPLE = 4096;

    /** Looks at no more than about {@code limit} bytes. */
    static Encoding detect(Path path, byte[] head, long limit) throws IOException {
        Charset wide = wideCharset(head);
        if (wide != null) {
            return new Encoding(wide, null);
        }
        Utf8Census census = Utf8Census.take(path, limit);
        if (census.malformed() == 0) {
            return new Encoding(UTF_8, null);
        }
        // Two bytes of a legacy code page are now and then valid UTF-8 by chance, but not most of the time.
        if (census.wellFormed() >= census.malformed()) {
            return new Encoding(UTF_8, Remark.of("bookmarks.brokenCharacters", census.malformed()));
        }
        return LegacyEncoding.guess(path, head, limit);
    }

    private static @Nullable Charset wideCharset(byte[] head) {
        String start = new String(head, 0, Math.min(4, head.length), ISO_8859_1);
        if (start.equals("\u00FF\u00FE\0\0") || start.equals("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        // Addresses and markup are ASCII, which in UTF-16 has a zero always on the same side.
        int pairs = Math.min(head.length, WIDE_SAMPLE) / 2;
        int zeroFirstLead = 0;
        for (int i = 0; i < pairs; i++) {
            zeroFirstLead += (head[2 * i] == 0 ? 1 : 0) - (head[2 * i + 1] == 0 ? 1 : 0);
        }
        if (Math.abs(zeroFirstLead) <= pairs / 8) {
            return null;
        }
        return zeroFirstLead > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
