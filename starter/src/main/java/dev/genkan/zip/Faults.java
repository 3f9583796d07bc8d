package dev.genkan.zip;

import dev.genkan.problem.Refusal;
import org.springframework.http.HttpStatus;

/** The refusals of archives. */
final class Faults {
    private static final int SHOWN_LENGTH = 100;

    private Faults() {}

    static Refusal damaged() {
        return Refusal.of(HttpStatus.BAD_REQUEST, "ZIP_DAMAGED");
    }

    static Refusal about(String name, String code) {
        return Refusal.of(HttpStatus.BAD_REQUEST, code, shown(name));
    }

    /** A name from the archive, fit for a message. */
    static String shown(String name) {
        String visible = name.replaceAll("\\p{C}", "?");
        return visible.codePointCount(0, visible.length()) <= SHOWN_LENGTH
                ? visible
                : visible.substring(0, visible.offsetByCodePoints(0, SHOWN_LENGTH)) + "…";
    }
}
