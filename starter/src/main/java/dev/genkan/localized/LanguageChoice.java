package dev.genkan.localized;

import dev.genkan.Internal;
import dev.genkan.language.Language;
import dev.genkan.site.Cookies;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;

/** What a visitor prefers when the path does not say: the cookie, then Accept-Language, then English. */
@Internal
public final class LanguageChoice {

    private static final String COOKIE = "genkan-language";
    private static final int MOST_ACCEPTED = 20;

    private final Cookies cookies;

    LanguageChoice(Cookies cookies) {
        this.cookies = cookies;
    }

    public void remember(Language language, HttpServletRequest request, HttpServletResponse response) {
        if (!language.code().equals(Cookies.read(request, COOKIE))) {
            Cookies.send(
                    response, cookies.create(request, COOKIE, language.code()).maxAge(Duration.ofDays(365)));
        }
    }

    static Language preferred(HttpServletRequest request) {
        return Language.byCode(Cookies.read(request, COOKIE))
                .or(() -> accepted(request))
                .orElse(Language.ENGLISH);
    }

    private static Optional<Language> accepted(HttpServletRequest request) {
        // Not getLocales(), which falls back on the server's own locale.
        String header = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
        if (header == null) {
            return Optional.empty();
        }
        return Stream.of(header.split(","))
                .limit(MOST_ACCEPTED)
                .flatMap(LanguageChoice::range)
                .filter(range -> range.getWeight() > 0)
                .sorted(Comparator.comparing(Locale.LanguageRange::getWeight).reversed())
                .flatMap(range -> Language.byCode(range.getRange().split("-", 2)[0]).stream())
                .findFirst();
    }

    private static Stream<Locale.LanguageRange> range(String text) {
        try {
            return Locale.LanguageRange.parse(text.replace('_', '-')).stream().limit(1);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Stream.empty();
        }
    }
}
