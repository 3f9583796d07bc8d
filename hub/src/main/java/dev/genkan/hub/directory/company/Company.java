package dev.genkan.hub.directory.company;

import org.jspecify.annotations.Nullable;

/**
 * A company.
 *
 * @param website an address, or empty
 * @param status {@code active}, or {@code inactive}, which hides the company from visitors but not its items
 */
public record Company(
        String id,
        String name,
        String website,
        @Nullable String domain,
        @Nullable String slug,
        String status) {
    static final String ACTIVE = "active";

    public boolean active() {
        return status.equals(ACTIVE);
    }

    public String path() {
        return "/directory/companies/" + (slug == null ? id : slug);
    }
}
