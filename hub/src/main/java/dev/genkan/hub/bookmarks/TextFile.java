package dev.genkan.hub.bookmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file together with its encoding, to be read as often as a format needs. */
record TextFile(Path path, Encoding encoding) {

    /** How much of a file is looked at to recognise it. */
    static final int HEAD_LENGTH = 128 * 1024;

    /** Judges the encoding by the start of the file, and refuses what is not text. */
    static TextFile peek(Path path) throws IOException {
        byte[] head = headBytes(path);
        BinaryFiles.refuseKnownKinds(head);
        TextFile file = new TextFile(path, Encoding.detect(path, head, HEAD_LENGTH));
        BinaryFiles.refuseUnlessText(file.head());
        return file;
    }

    /** Judges the encoding by the whole file, whose only accent may be in its last line. */
    static TextFile scan(Path path) throws IOException {
        return new TextFile(path, Encoding.detect(path, headBytes(path), Long.MAX_VALUE));
    }

    TextSource open() {
        return new TextSource(path, encoding.charset());
    }

    String head() {
        try (TextSource source = open()) {
            char[] head = new char[HEAD_LENGTH];
            int length = 0;
            int count = 0;
            while (count >= 0 && length < head.length) {
                length += count;
                count = source.read(head, length, head.length - length);
            }
            return new String(head, 0, length);
        }
    }

    private static byte[] headBytes(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(HEAD_LENGTH);
        }
    }
}
