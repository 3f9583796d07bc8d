package dev.genkan.hub.asset;

import dev.genkan.hub.collection.References;
import dev.genkan.upload.StoredFile;

/** A stored file as the API shows it. A card, tag or appearance refers to it by its {@code url}. */
public record Asset(String id, String url, String name, String mediaType, long size) {
    public static Asset of(StoredFile file) {
        return new Asset(file.id(), References.file(file.id()), file.name(), file.mediaType(), file.size());
    }
}
