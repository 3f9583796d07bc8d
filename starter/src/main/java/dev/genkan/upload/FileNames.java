package dev.genkan.upload;

import java.util.regex.Pattern;

/** Makes the name that a sender chose safe to store, show and offer for saving. */
final class FileNames {
    private static final int MAX_LENGTH = 200;
    private static final int KEPT_ENDING = 20;
    // Controls, broken surrogates, and the direction marks that can show "gpj.exe" as "exe.jpg".
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");

    private FileNames() {}

    static String clean(String sent) {
        String last = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1);
        String name = INVISIBLE.matcher(last).replaceAll("").strip();
        if (name.codePointCount(0, name.length()) > MAX_LENGTH) {
            return name.substring(0, name.offsetByCodePoints(0, MAX_LENGTH - KEPT_ENDING))
                    + name.substring(name.offsetByCodePoints(name.length(), -KEPT_ENDING));
        }
        return name.matches("\\.*") ? "file" : name;
    }
}
