package dev.genkan.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.genkan.problem.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.xml.namespace.QName;
import org.apache.tika.detect.XmlRootExtractor;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MimeTypeException;
import org.apache.tika.mime.MimeTypes;
import org.springframework.http.HttpStatus;

/** Judges a file by its content alone: its name and the type that the sender claims count for nothing. */
final class Inspection {
    // Not Tika's default detector, which runs whatever parsers the application has on its class path.
    private static final MimeTypes TYPES = MimeTypes.getDefaultMimeTypes();
    private static final QName SVG = new QName("http://www.w3.org/2000/svg", "svg");

    private Inspection() {}

    /** The file's media type, if the kind accepts the file. */
    static String admit(Path file, UploadKind kind) throws IOException {
        String type = detect(file);
        if (!kind.mediaTypes().isEmpty() && !kind.mediaTypes().contains(type)) {
            String accepted =
                    kind.mediaTypes().stream().map(Inspection::label).sorted().collect(joining(", "));
            throw Refusal.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "FILE_TYPE_NOT_ALLOWED", accepted);
        }
        if (kind.maxPixels() != UploadKind.ANY_PIXELS && type.startsWith("image/") && !type.equals("image/svg+xml")) {
            long pixels = Pixels.count(file, type);
            if (pixels == 0) {
                throw Refusal.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "IMAGE_UNREADABLE");
            }
            if (pixels > kind.maxPixels()) {
                throw Refusal.of(HttpStatus.CONTENT_TOO_LARGE, "TOO_MANY_PIXELS", kind.maxPixels());
            }
        }
        return type;
    }

    private static String detect(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(TYPES.getMinLength());
        }
        String type = TYPES.detect(new ByteArrayInputStream(head), new Metadata())
                .getBaseType()
                .toString();
        String start = new String(head, 0, Math.min(head.length, 64), ISO_8859_1);
        // Tika tells these apart only by a file's name.
        return switch (type) {
            case "application/x-matroska" -> start.contains("webm") ? "video/webm" : type;
            case "video/quicktime" -> byBrand(start);
            case "text/plain" -> SVG.equals(new XmlRootExtractor().extractRootElement(head)) ? "image/svg+xml" : type;
            default -> type;
        };
    }

    private static String byBrand(String start) {
        if (start.startsWith("ftypavis", 4)) {
            return "image/avif";
        }
        return start.startsWith("ftyp", 4) && !start.startsWith("ftypqt", 4) ? "video/mp4" : "video/quicktime";
    }

    private static String label(String type) {
        try {
            var known = TYPES.getRegisteredMimeType(type);
            return known == null || known.getExtension().isEmpty()
                    ? type
                    : known.getExtension().substring(1).toUpperCase(Locale.ROOT);
        } catch (MimeTypeException malformed) {
            return type;
        }
    }
}
