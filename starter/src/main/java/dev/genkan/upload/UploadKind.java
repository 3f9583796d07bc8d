package dev.genkan.upload;

import java.util.Set;
import org.springframework.util.unit.DataSize;

/**
 * What a file must be for one purpose, such as an avatar or an attachment.
 *
 * @param name kept with each file
 * @param mediaTypes the accepted types, as Apache Tika names them; empty for any
 * @param maxSize the largest file
 * @param maxPixels the largest width times height of a raster image, or {@link #ANY_PIXELS}
 */
public record UploadKind(String name, Set<String> mediaTypes, DataSize maxSize, long maxPixels) {
    /** Images are not measured, so a damaged one is accepted too. */
    public static final long ANY_PIXELS = Long.MAX_VALUE;

    // Room for the photo of a 64-megapixel camera.
    private static final long PHOTO_PIXELS = 70_000_000;
    private static final Set<String> IMAGES = Set.of(
            "image/png",
            "image/jpeg",
            "image/gif",
            "image/webp",
            "image/avif",
            "image/vnd.microsoft.icon",
            "image/svg+xml");
    private static final Set<String> VIDEOS = Set.of("video/mp4", "video/x-m4v", "video/quicktime", "video/webm");

    /** Copies the types. */
    public UploadKind {
        mediaTypes = Set.copyOf(mediaTypes);
    }

    /** PNG, JPEG, GIF, WebP, AVIF, ICO and SVG, of up to 70 million pixels. */
    public static UploadKind image(String name, DataSize maxSize) {
        return new UploadKind(name, IMAGES, maxSize, PHOTO_PIXELS);
    }

    /** MP4, QuickTime and WebM. */
    public static UploadKind video(String name, DataSize maxSize) {
        return new UploadKind(name, VIDEOS, maxSize, ANY_PIXELS);
    }

    /** Any file. */
    public static UploadKind any(String name, DataSize maxSize) {
        return new UploadKind(name, Set.of(), maxSize, ANY_PIXELS);
    }
}
