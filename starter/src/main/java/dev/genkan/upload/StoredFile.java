package dev.genkan.upload;

import dev.genkan.Internal;
import java.time.Instant;

/**
 * A file in the database. It never changes.
 *
 * @param id random, so that it cannot be guessed
 * @param ownerId a user's id, or whatever else the application gave as the owner
 * @param kind the name of its {@link UploadKind}
 * @param name as uploaded, without folders and control characters
 * @param mediaType found from the content
 * @param size in bytes
 * @param hash the content's SHA-256, in lower-case hexadecimal
 * @param createdAt when it was stored
 */
public record StoredFile(
        String id,
        String ownerId,
        String kind,
        String name,
        String mediaType,
        long size,
        String hash,
        Instant createdAt) {

    /** Only Genkan makes one, so that later versions can add to it. */
    @Internal
    public StoredFile {}
}
