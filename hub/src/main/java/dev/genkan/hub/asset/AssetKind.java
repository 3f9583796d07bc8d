package dev.genkan.hub.asset;

import dev.genkan.upload.StoredFile;
import dev.genkan.upload.UploadKind;
import org.springframework.util.unit.DataSize;

/** What a file is uploaded as. */
public enum AssetKind {
    ICON(UploadKind.image("collection.icon", DataSize.ofMegabytes(5))),
    WALLPAPER(UploadKind.image("collection.wallpaper", DataSize.ofMegabytes(20))),
    IMAGE(UploadKind.image("collection.image", DataSize.ofMegabytes(20))),
    ATTACHMENT(UploadKind.any("collection.attachment", DataSize.ofMegabytes(100))),
    VIDEO(UploadKind.video("collection.video", DataSize.ofMegabytes(100)));

    @SuppressWarnings("ImmutableEnumChecker") // It copies its one collection.
    private final UploadKind rules;

    AssetKind(UploadKind rules) {
        this.rules = rules;
    }

    public UploadKind rules() {
        return rules;
    }

    /** Whether the file is a collection's, and not an avatar or the like. */
    public static boolean covers(StoredFile file) {
        return file.kind().startsWith("collection.");
    }
}
