package dev.genkan.registration;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.genkan.Internal;
import dev.genkan.page.Field;
import dev.genkan.page.Page;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Who may register. */
public enum Admission {
    /** Anybody. */
    OPEN,
    /** Whoever has an invitation. */
    INVITE,
    /** Nobody. */
    CLOSED;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The choices of a form. */
    @Internal
    public static List<Field.Option> options(Page page) {
        return Stream.of(values())
                .map(each -> new Field.Option(
                        each.toString(), page.text("admission." + each), page.text("admission." + each + ".hint")))
                .toList();
    }
}
