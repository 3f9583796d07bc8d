package dev.genkan.hub.directory.item;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where an item, or a change to one, stands in review. */
public enum Status {
    PENDING,
    APPROVED,
    REJECTED;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
