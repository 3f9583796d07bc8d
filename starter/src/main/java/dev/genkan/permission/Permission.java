package dev.genkan.permission;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The right to do one thing, written {@code resource:action}. Keep yours in constants and register them in a
 * {@link PermissionGroup} bean.
 *
 * @param resource what it is about, such as {@code items}
 * @param action what may be done, such as {@code approve}
 */
public record Permission(String resource, String action) {
    private static final Pattern WORD = Pattern.compile("[a-z][A-Za-z0-9]*");

    /** Refuses parts that are not single words in camel case. */
    public Permission {
        if (!WORD.matcher(resource).matches() || !WORD.matcher(action).matches()) {
            throw new IllegalArgumentException(
                    "A permission is written resource:action, not " + resource + ":" + action);
        }
    }

    /** Splits {@code resource:action}. {@link PermissionCatalog#find} also checks that it is registered. */
    public static Optional<Permission> parse(String id) {
        String[] parts = id.split(":", -1);
        return parts.length == 2 && Arrays.stream(parts).allMatch(WORD.asMatchPredicate())
                ? Optional.of(new Permission(parts[0], parts[1]))
                : Optional.empty();
    }

    /** {@code resource:action}. */
    @JsonValue
    public String id() {
        return resource + ":" + action;
    }

    @Override
    public String toString() {
        return id();
    }
}
