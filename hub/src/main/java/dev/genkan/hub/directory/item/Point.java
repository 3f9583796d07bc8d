package dev.genkan.hub.directory.item;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place on a sphere of radius 1. The nearest has the largest dot product, which any database can sort by. */
public record Point(double x, double y, double z) {
    private static final double EARTH_RADIUS_KM = 6_371;

    public static Optional<Point> at(@Nullable Double latitude, @Nullable Double longitude) {
        if (latitude == null || longitude == null) {
            return Optional.empty();
        }
        double north = Math.toRadians(latitude);
        double east = Math.toRadians(longitude);
        return Optional.of(
                new Point(Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)));
    }

    public long kilometresTo(Point other) {
        double product = x * other.x + y * other.y + z * other.z;
        return Math.round(EARTH_RADIUS_KM * Math.acos(Math.max(-1, Math.min(1, product))));
    }
}
