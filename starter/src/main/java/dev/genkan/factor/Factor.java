package dev.genkan.factor;

import dev.genkan.Internal;

/** A kind of second factor. */
@Internal
public interface Factor {
    /** Its name in the API. */
    String method();

    boolean isEnrolled(String userId);

    void removeAll(String userId);

    /** Whether this is a right code, which is then spent. Called within a write. */
    default boolean spend(String userId, String code) {
        return false;
    }
}
