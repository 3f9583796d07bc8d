package dev.genkan.validation;

import java.util.Map;

/** Makes empty forms, for a page that shows more forms than the one that was posted. */
public final class Forms {
    private final Violations violations;

    Forms(Violations violations) {
        this.violations = violations;
    }

    /** A form for this request record with nothing typed. */
    public <T> Form<T> blank(Class<T> type) {
        return new Form<>(type, violations, Map.of());
    }
}
