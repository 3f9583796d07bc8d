package dev.genkan.hub.directory.item;

import dev.genkan.upload.UploadKind;
import java.util.Locale;
import org.springframework.util.unit.DataSize;

/** What a file is to its item. */
public enum FileKind {
    ICON,
    IMAGE,
    VIDEO;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public UploadKind rules() {
        return switch (this) {
            case ICON -> UploadKind.image("item-icon", DataSize.ofMegabytes(1));
            case IMAGE -> UploadKind.image("item-image", DataSize.ofMegabytes(5));
            case VIDEO -> UploadKind.video("item-video", DataSize.ofMegabytes(100));
        };
    }
}
