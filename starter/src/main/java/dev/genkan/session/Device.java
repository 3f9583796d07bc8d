package dev.genkan.session;

import dev.genkan.Internal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A session as its user sees it.
 *
 * @param name the browser and system, as far as they can be told
 * @param current whether it is the one that asks
 */
@Internal
public record Device(
        String id,
        String name,
        String address,
        String provider,
        boolean current,
        Instant createdAt,
        Instant lastUsedAt) {

    // Browsers name those they descend from too, so the first match counts.
    private static final List<String> BROWSERS = List.of(
            "Edg=Edge",
            "OPR=Opera",
            "Firefox=Firefox",
            "FxiOS=Firefox",
            "CriOS=Chrome",
            "Chrome=Chrome",
            "Safari=Safari");
    private static final List<String> SYSTEMS = List.of(
            "iPhone=iPhone",
            "iPad=iPad",
            "Android=Android",
            "CrOS=ChromeOS",
            "Windows=Windows",
            "Macintosh=macOS",
            "Linux=Linux");

    static String nameOf(String userAgent) {
        String known = Stream.concat(first(BROWSERS, userAgent), first(SYSTEMS, userAgent))
                .collect(Collectors.joining(" · "));
        return known.isEmpty() ? userAgent.split("[/ ]", 2)[0] : known;
    }

    private static Stream<String> first(List<String> marks, String userAgent) {
        return marks.stream()
                .map(mark -> mark.split("=", 2))
                .filter(mark -> userAgent.contains(mark[0]))
                .map(mark -> mark[1])
                .limit(1);
    }
}
