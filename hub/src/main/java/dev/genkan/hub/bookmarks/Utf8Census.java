package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;

/** How many of a file's characters outside ASCII are valid UTF-8, and how many are not. */
record Utf8Census(long wellFormed, long malformed) {

    private static final int BLOCK = 64 * 1024;

    static Utf8Census take(Path path, long limit) throws IOException {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
        CharBuffer chars = CharBuffer.allocate(BLOCK);
        long wellFormed = 0;
        long malformed = 0;
        try (FileChannel channel = FileChannel.open(path)) {
            boolean ended = false;
            while (!ended && channel.position() < limit) {
                ended = channel.read(bytes) < 0;
                bytes.flip();
                CoderResult result = decoder.decode(bytes, chars, ended);
                while (result.isError()) {
                    malformed++;
                    bytes.position(bytes.position() + result.length());
                    result = decoder.decode(bytes, chars, ended);
                }
                wellFormed += countBeyondAscii(chars.array(), chars.position());
                chars.clear();
                bytes.compact();
            }
        }
        return new Utf8Census(wellFormed, malformed);
    }

    private static int countBeyondAscii(char[] chars, int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            if (chars[i] > 0x7F && chars[i] != '\uFEFF') {
                count++;
            }
        }
        return count;
    }
}
