package dev.genkan.oauth;

import dev.genkan.secret.RandomTokens;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a free username out of what a provider calls someone. */
final class Usernames {
    private static final int LONGEST_STEM = 24;
    private static final Pattern UNFIT =
            Pattern.compile("[^\\p{L}\\p{M}\\p{N}._-]|[\\u115F\\u1160\\u3164\\uFFA0\\uFE0F]");

    private Usernames() {}

    static String suggest(RemoteUser remote, Predicate<String> taken) {
        String stem = Stream.of(remote.username(), remote.name(), remote.email())
                .map(Usernames::fit)
                .filter(name -> name.length() >= 2)
                .findFirst()
                .orElse("");
        String username = stem;
        while (username.isEmpty() || taken.test(username)) {
            username =
                    (stem.isEmpty() ? "user" : stem) + "-" + RandomTokens.next().substring(0, 6);
        }
        return username;
    }

    private static String fit(String name) {
        String joined = name.split("@", 2)[0].replaceAll("\\p{Z}+", "-");
        String cut = joined.substring(0, Math.min(joined.length(), LONGEST_STEM));
        return UNFIT.matcher(cut).replaceAll("").replaceAll("^[\\p{M}.-]+|[.-]+$", "");
    }
}
