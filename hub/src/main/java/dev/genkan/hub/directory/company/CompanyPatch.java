package dev.genkan.hub.directory.company;

import dev.genkan.hub.address.Address;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import dev.genkan.validation.Sent;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** A change to a company: what is absent stays. */
record CompanyPatch(
        Sent<@NotBlank @Size(max = CompanyValues.LONGEST) String> name,
        Sent<@Size(max = CompanyValues.LONGEST_WEBSITE) @Address String> website,
        Sent<@Size(max = CompanyValues.LONGEST) String> domain,
        Sent<
                        @Size(max = CompanyValues.LONGEST)
                        @Pattern(regexp = CompanyValues.SLUG, message = "{validation.slug}") String>
                slug,
        Sent<@NotNull @OneOf({Company.ACTIVE, "inactive"}) String> status) {

    CompanyPatch {
        name = name.map(Normalise::trim);
        website = website.map(Normalise::trim);
        domain = domain.map(Normalise::lowerCase);
        slug = slug.map(Normalise::lowerCase);
    }

    CompanyValues over(Company company) {
        return new CompanyValues(
                name.orElse(company.name(), ""),
                website.orElse(company.website(), ""),
                domain.orElse(company.domain()),
                slug.orElse(company.slug()),
                status.orElse(company.status(), ""));
    }
}
