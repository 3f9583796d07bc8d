package dev.genkan.hub.directory.sponsor;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where an ad stands, and the steps that lead on from there. */
public enum AdStatus {
    PENDING_PAYMENT,
    PENDING,
    ACTIVE,
    EXPIRED,
    REJECTED,
    CANCELLED;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean leadsTo(AdStatus next) {
        return switch (this) {
            case PENDING_PAYMENT -> next == PENDING || next == REJECTED || next == CANCELLED;
            case PENDING -> next == ACTIVE || next == REJECTED || next == CANCELLED;
            case ACTIVE -> next == EXPIRED || next == CANCELLED;
            case EXPIRED, REJECTED, CANCELLED -> false;
        };
    }
}
