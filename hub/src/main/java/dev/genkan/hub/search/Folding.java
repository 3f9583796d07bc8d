package dev.genkan.hub.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.validation.Normalise;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.web.util.UriUtils;

/** The form in which text is indexed and searched: without case, accents and width. */
public final class Folding {
    // Latin, Hebrew and Arabic marks. Those of Japanese and the Indic scripts make other letters, and stay.
    private static final Pattern ACCENTS =
            Pattern.compile("[\\u0300-\\u036F\\u0591-\\u05C7\\u0640\\u064B-\\u065F\\u0670]");
    private static final Pattern WRITTEN_WITHOUT_SPACES =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}ー]");
    private static final Pattern GAPS = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final Map<String, String> UNDECOMPOSED =
            Map.of("ø", "o", "ł", "l", "đ", "d", "ı", "i", "æ", "ae", "œ", "oe", "’", "'");

    private Folding() {}

    /** Each Chinese, Japanese or Korean character gets a space on either side, which makes even one of them a trigram. */
    public static String fold(String text) {
        if (text.chars().allMatch(c -> c < 128)) {
            return GAPS.matcher(text.strip().toLowerCase(Locale.ROOT)).replaceAll(" ");
        }
        String decomposed = Normalizer.normalize(Normalise.key(text), Normalizer.Form.NFD);
        String plain = Normalizer.normalize(ACCENTS.matcher(decomposed).replaceAll(""), Normalizer.Form.NFC);
        for (Map.Entry<String, String> letter : UNDECOMPOSED.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        return GAPS.matcher(WRITTEN_WITHOUT_SPACES.matcher(plain).replaceAll(" $0 "))
                .replaceAll(" ");
    }

    /** An address as it is searched: without the scheme, which every address has, and with its escapes read. */
    static String address(String url) {
        String rest = url.replaceFirst("(?i)^https?://(?=.)", "");
        try {
            return rest.contains("%") ? UriUtils.decode(rest, UTF_8) : rest;
        } catch (IllegalArgumentException notAnEscape) {
            return rest;
        }
    }
}
