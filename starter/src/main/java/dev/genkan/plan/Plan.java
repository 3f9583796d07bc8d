package dev.genkan.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One plan. Its name is the text {@code plan.<id>}.
 *
 * @param id such as {@code standard}
 * @param features what it includes
 * @param limits its numbers
 */
public record Plan(String id, List<Feature> features, Map<Limit, Long> limits) {

    /** Copies features and limits, keeping their order. */
    public Plan {
        features = features.stream().distinct().toList();
        limits = Collections.unmodifiableMap(new LinkedHashMap<>(limits));
    }

    /** A plan with nothing in it yet. */
    public static Plan named(String id) {
        return new Plan(id, List.of(), Map.of());
    }

    /** A plan that starts with all that this one has. */
    public Plan extendedAs(String nextId) {
        return new Plan(nextId, features, limits);
    }

    /** This plan with further features. */
    public Plan with(Feature... more) {
        return new Plan(id, Stream.concat(features.stream(), Stream.of(more)).toList(), limits);
    }

    /** This plan with a limit set. */
    public Plan with(Limit limit, long value) {
        Map<Limit, Long> changed = new LinkedHashMap<>(limits);
        changed.put(limit, value);
        return new Plan(id, features, changed);
    }

    /** Whether it includes the feature. */
    public boolean canAccess(Feature feature) {
        return features.contains(feature);
    }

    /** Its value for the limit, perhaps {@link Limit#UNLIMITED}; 0 if it sets none. */
    public long limit(Limit limit) {
        return limits.getOrDefault(limit, 0L);
    }

    /** Whether the value is at most the limit. */
    public boolean withinLimit(Limit limit, long value) {
        return value <= limit(limit);
    }
}
