package dev.genkan.hub.directory.item;

import dev.genkan.validation.Holds;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Size;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where an item is, or whom it serves. */
public record ItemLocation(
        @Size(max = 500) @Nullable String address,
        @Size(max = 200) @Nullable String city,
        @Size(max = 200) @Nullable String state,
        @Size(max = 100) @Nullable String country,
        @Size(max = 20) @Nullable String postalCode,
        @DecimalMin("-90") @DecimalMax("90") @Nullable Double latitude,
        @DecimalMin("-180") @DecimalMax("180") @Nullable Double longitude,

        @OneOf({"local", "regional", "national", "global"}) @Nullable
        String serviceArea,

        Boolean remote) {

    private static final ItemLocation NOWHERE = new ItemLocation(null, null, null, null, null, null, null, null, false);

    public ItemLocation {
        address = Normalise.blankToNull(address);
        city = Normalise.blankToNull(city);
        state = Normalise.blankToNull(state);
        country = Normalise.blankToNull(country);
        postalCode = Normalise.blankToNull(postalCode);
        serviceArea = Normalise.blankToNull(serviceArea);
        remote = Boolean.TRUE.equals(remote);
    }

    /** The whole address on one line. */
    public String line() {
        return Stream.of(address, postalCode, city, state, country)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    public Optional<Point> point() {
        return Point.at(latitude, longitude);
    }

    static @Nullable ItemLocation unlessEmpty(@Nullable ItemLocation location) {
        return NOWHERE.equals(location) ? null : location;
    }

    @Holds(at = "latitude", message = "{validation.bothOrNeither}")
    boolean isWithLatitude() {
        return latitude != null || longitude == null;
    }

    @Holds(at = "longitude", message = "{validation.bothOrNeither}")
    boolean isWithLongitude() {
        return longitude != null || latitude == null;
    }
}
