package dev.genkan.upload;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * Reads an image's size from its header and decodes nothing. ImageIO lacks WebP, ICO and AVIF, and the metadata
 * libraries that have them allocate whatever a file declares, so their few fields are read here.
 */
final class Pixels {
    private static final int MAX_BOXES = 1_000;

    private Pixels() {}

    /** Width times height; 0 if they cannot be read. */
    static long count(Path file, String mediaType) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            return count(in, mediaType);
        }
    }

    private static long count(ImageInputStream in, String mediaType) {
        try {
            return switch (mediaType) {
                case "image/png" -> png(in, 0);
                case "image/gif" -> gif(in);
                case "image/webp" -> webp(in);
                case "image/vnd.microsoft.icon" -> ico(in);
                case "image/avif" -> avif(in, in.length(), List.of("meta", "iprp", "ipco", "ispe"));
                default -> firstFrame(in, mediaType);
            };
        } catch (IOException | RuntimeException damaged) {
            // ImageIO's readers answer damage with unchecked exceptions too.
            return 0;
        }
    }

    private static long firstFrame(ImageInputStream in, String mediaType) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByMIMEType(mediaType);
        if (!readers.hasNext()) {
            return 0;
        }
        ImageReader reader = readers.next();
        try {
            reader.setInput(in, true, true);
            return area(reader.getWidth(0), reader.getHeight(0));
        } finally {
            reader.dispose();
        }
    }

    private static long png(ImageInputStream in, long start) throws IOException {
        in.setByteOrder(BIG_ENDIAN);
        in.seek(start + 12);
        return tag(in).equals("IHDR") ? area(in.readInt(), in.readInt()) : 0;
    }

    /** Browsers make room for the canvas or for the first frame, whichever is larger. */
    private static long gif(ImageInputStream in) throws IOException {
        in.setByteOrder(LITTLE_ENDIAN);
        in.seek(6);
        long canvas = area(in.readUnsignedShort(), in.readUnsignedShort());
        in.seek(0);
        return Math.max(canvas, firstFrame(in, "image/gif"));
    }

    private static long webp(ImageInputStream in) throws IOException {
        in.setByteOrder(LITTLE_ENDIAN);
        in.seek(12);
        switch (tag(in)) {
            case "VP8 " -> {
                in.seek(26);
                return area(in.readShort() & 0x3FFF, in.readShort() & 0x3FFF);
            }
            case "VP8L" -> {
                in.seek(21);
                int sides = in.readInt();
                return area((sides & 0x3FFF) + 1, ((sides >>> 14) & 0x3FFF) + 1);
            }
            case "VP8X" -> {
                in.seek(24);
                long sides = in.readLong();
                return area((int) (sides & 0xFFFFFF) + 1, (int) ((sides >>> 24) & 0xFFFFFF) + 1);
            }
            default -> {
                return 0;
            }
        }
    }

    /** The directory cannot say more than 256 by 256, so each picture's own header is asked. */
    private static long ico(ImageInputStream in) throws IOException {
        in.setByteOrder(LITTLE_ENDIAN);
        in.seek(4);
        int pictures = in.readUnsignedShort();
        long largest = 0;
        for (int picture = 0; picture < pictures; picture++) {
            in.setByteOrder(LITTLE_ENDIAN);
            in.seek(18 + 16L * picture);
            long start = in.readUnsignedInt();
            in.seek(start);
            // A bitmap's height counts its mask too.
            long pixels = tag(in).endsWith("PNG") ? png(in, start) : area(in.readInt(), in.readInt() / 2);
            largest = Math.max(largest, pixels);
        }
        return largest;
    }

    /** The largest size that is declared at the end of this path of nested boxes. */
    private static long avif(ImageInputStream in, long end, List<String> path) throws IOException {
        long largest = 0;
        for (int boxes = 0; in.getStreamPosition() + 8 <= end; boxes++) {
            if (boxes == MAX_BOXES) {
                throw new IOException("Too many boxes");
            }
            long start = in.getStreamPosition();
            long size = in.readUnsignedInt();
            String box = tag(in);
            size = size == 1 ? in.readLong() : size;
            long next = size < 8 || size > end - start ? end : start + size;
            if (box.equals(path.get(0))) {
                // These two begin with a version and flags.
                in.skipBytes(box.equals("meta") || box.equals("ispe") ? 4 : 0);
                long pixels = path.size() == 1
                        ? area(in.readInt(), in.readInt())
                        : avif(in, next, path.subList(1, path.size()));
                largest = Math.max(largest, pixels);
            }
            in.seek(next);
        }
        return largest;
    }

    private static String tag(ImageInputStream in) throws IOException {
        byte[] letters = new byte[4];
        in.readFully(letters);
        return new String(letters, ISO_8859_1);
    }

    private static long area(int width, int height) {
        return width < 0 || height < 0 ? Long.MAX_VALUE : (long) width * height;
    }
}
