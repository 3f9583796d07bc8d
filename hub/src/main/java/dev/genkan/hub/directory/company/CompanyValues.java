package dev.genkan.hub.directory.company;

import dev.genkan.hub.address.Address;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

record CompanyValues(
        @NotBlank @Size(max = LONGEST) String name,
        @Size(max = LONGEST_WEBSITE) @Address String website,
        @Size(max = LONGEST) @Nullable String domain,

        @Size(max = LONGEST) @Pattern(regexp = SLUG, message = "{validation.slug}") @Nullable
        String slug,

        @OneOf({Company.ACTIVE, "inactive"}) String status) {

    static final int LONGEST = 255;
    static final int LONGEST_WEBSITE = 2_000;

    /** Capitals and outer spaces are gone before this is checked. It allows them for the browser, which checks earlier. */
    static final String SLUG = " *[a-zA-Z0-9\\-]* *";

    CompanyValues {
        name = Normalise.trim(name);
        website = Normalise.trim(website);
        domain = Normalise.lowerCase(domain);
        slug = Normalise.lowerCase(slug);
        status = Normalise.orDefault(status, Company.ACTIVE);
    }
}
