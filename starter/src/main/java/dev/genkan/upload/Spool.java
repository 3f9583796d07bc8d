package dev.genkan.upload;

import dev.genkan.body.Sizes;
import dev.genkan.secret.RandomTokens;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.springframework.util.StreamUtils;

/** An upload in a temporary file, where a slow sender holds up no transaction. */
record Spool(Path path, long size, String hash) implements AutoCloseable {

    static Spool of(InputStream in, long maxSize) throws IOException {
        Path path = Files.createTempFile("genkan-upload-", null);
        MessageDigest digest = RandomTokens.sha256();
        try (OutputStream out = new DigestOutputStream(Files.newOutputStream(path), digest)) {
            long size = StreamUtils.copyRange(in, out, 0, maxSize - 1);
            if (size == maxSize && in.read() >= 0) {
                throw Sizes.tooLarge(maxSize);
            }
            return new Spool(path, size, HexFormat.of().formatHex(digest.digest()));
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
