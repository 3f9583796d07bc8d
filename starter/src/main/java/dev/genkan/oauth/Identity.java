package dev.genkan.oauth;

import dev.genkan.Internal;
import java.time.Instant;

/**
 * A user's account at a provider.
 *
 * @param provider the provider's id
 * @param name the provider's name
 * @param label what the provider called the user at the last sign-in; may be empty
 * @param usable whether it signs the user in, which it does not once the provider is off or points elsewhere
 * @param createdAt when it was bound
 */
public record Identity(String provider, String name, String label, boolean usable, Instant createdAt) {

    /** Only Genkan makes one, so that later versions can add to it. */
    @Internal
    public Identity {}
}
