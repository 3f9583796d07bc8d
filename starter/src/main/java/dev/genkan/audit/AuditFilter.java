package dev.genkan.audit;

import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;

/** Which entries to show. Days are in UTC, and both count. */
record AuditFilter(
        @OneOf({"signIn", "refusal", "account", "admin"}) @Nullable
        String kind,

        @Size(max = 200) String search,

        @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) @Nullable
        LocalDate from,

        @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) @Nullable
        LocalDate to) {

    AuditFilter {
        kind = Normalise.blankToNull(kind);
        search = Normalise.trim(search);
    }
}
