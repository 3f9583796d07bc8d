package dev.genkan.location;

import org.jspecify.annotations.Nullable;

/**
 * A place. Any part may be missing, but the coordinates only together.
 *
 * @param latitude in degrees, -90 to 90
 * @param longitude in degrees, -180 to 180
 * @param city as typed
 * @param country as typed
 */
public record Location(
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable String city,
        @Nullable String country) {
    static final Location NOWHERE = new Location(null, null, null, null);
}
