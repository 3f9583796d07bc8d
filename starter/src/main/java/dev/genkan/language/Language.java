package dev.genkan.language;

import dev.genkan.Internal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A language that Genkan speaks. */
public enum Language {
    /** The default, whose pages have no prefix. */
    ENGLISH("en", "English"),
    /** French. */
    FRENCH("fr", "Français"),
    /** Spanish. */
    SPANISH("es", "Español"),
    /** German. */
    GERMAN("de", "Deutsch"),
    /** Arabic, written right to left. */
    ARABIC("ar", "العربية"),
    /** Simplified Chinese. */
    CHINESE("zh", "中文");

    private static final String ATTRIBUTE = Language.class.getName();

    private final String code;
    private final String nativeName;

    Language(String code, String nativeName) {
        this.code = code;
        this.nativeName = nativeName;
    }

    /** The two-letter code, as used in paths. */
    public String code() {
        return code;
    }

    /** The language's name in itself. */
    public String nativeName() {
        return nativeName;
    }

    /** The matching locale. */
    public Locale locale() {
        return Locale.forLanguageTag(code);
    }

    /** The value for HTML's {@code dir} attribute. */
    public String direction() {
        return this == ARABIC ? "rtl" : "ltr";
    }

    /** What stands before a page's path in this language: nothing for English, else {@code /fr} and so on. */
    public String prefix() {
        return this == ENGLISH ? "" : "/" + code;
    }

    /** The language with this code, if Genkan speaks it. */
    public static Optional<Language> byCode(@Nullable String code) {
        return Arrays.stream(values()).filter(each -> each.code.equals(code)).findFirst();
    }

    /** The language in which to answer a request. */
    public static Language of(HttpServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof Language language ? language : ENGLISH;
    }

    /** Makes this the language of a request. */
    @Internal
    public void applyTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }

    /** The language whose code is the first segment of this path. */
    @Internal
    public static Optional<Language> prefixing(String path) {
        boolean wholeSegment = path.length() == 3 || (path.length() > 3 && "/?#".indexOf(path.charAt(3)) >= 0);
        return wholeSegment ? byCode(path.substring(1, 3)) : Optional.empty();
    }
}
