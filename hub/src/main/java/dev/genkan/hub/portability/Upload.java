package dev.genkan.hub.portability;

import dev.genkan.body.Sizes;
import dev.genkan.problem.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.util.unit.DataSize;

/**
 * The part {@code file} of a request, on disk. An archive may be far larger than any other file, so the body is read
 * here and not by the container: its first bytes decide the limit, and too much is refused before it has been sent.
 */
record Upload(Path file, boolean isZip) implements AutoCloseable {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final int MULTIPART_FRAME = 16 * 1024;

    static Upload receive(HttpServletRequest request, DataSize maxSize, DataSize maxZipSize) throws IOException {
        if (!StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            throw Refusal.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "UNSUPPORTED_MEDIA_TYPE");
        }
        // Readable by this process alone.
        Path file = Files.createTempFile("genkan-import", null);
        try (OutputStream out = Files.newOutputStream(file)) {
            FileItemIterator parts =
                    reading(() -> new FileUpload().getItemIterator(new ServletRequestContext(request)));
            InputStream in =
                    reading(() -> nextFile(parts)).orElseThrow(() -> Refusal.invalid("file", "validation.required"));
            byte[] buffer = new byte[64 * 1024];
            int count = reading(() -> in.readNBytes(buffer, 0, ZIP.length));
            boolean isZip = Arrays.equals(buffer, 0, count, ZIP, 0, ZIP.length);
            long limit = (isZip ? maxZipSize : maxSize).toBytes();
            for (long size = count; count > 0; size += count) {
                if (size > limit || request.getContentLengthLong() > limit + MULTIPART_FRAME) {
                    throw Sizes.tooLarge(limit);
                }
                out.write(buffer, 0, count);
                count = reading(() -> in.readNBytes(buffer, 0, buffer.length));
            }
            if (reading(() -> nextFile(parts)).isPresent()) {
                throw Refusal.invalid("file", "validation.tooMany", Map.of("max", 1));
            }
            return new Upload(file, isZip);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }

    private static Optional<InputStream> nextFile(FileItemIterator parts) throws IOException {
        while (parts.hasNext()) {
            FileItemStream part = parts.next();
            if ("file".equals(part.getFieldName())) {
                return Optional.of(part.openStream());
            }
            // Overlooked, one of these would turn a preview into an import.
            if (String.valueOf(part.getFieldName()).matches("mode|dryRun|collection")) {
                throw Refusal.invalid(part.getFieldName(), "validation.inQuery");
            }
        }
        return Optional.empty();
    }

    /** A failure to read is the client's, unlike one to write. */
    private static <T> T reading(IOSupplier<T> step) {
        try {
            return step.get();
        } catch (IOException malformedOrBrokenOff) {
            throw Refusal.of(HttpStatus.BAD_REQUEST, "MALFORMED_REQUEST");
        }
    }
}
