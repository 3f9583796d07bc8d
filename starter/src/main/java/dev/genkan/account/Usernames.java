package dev.genkan.account;

import dev.genkan.Internal;
import dev.genkan.secret.RandomTokens;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a free username out of what a provider calls someone. */
@Internal
public final class Usernames {
    private static final int LONGEST_STEM = 24;
    private static final Pattern UNFIT =
            Pattern.compile("[^\\p{L}\\p{M}\\p{N}._-]|[\\u115F\\u1160\\u3164\\uFFA0\\uFE0F]");

    private Usernames() {}

    /** From the first of the names or addresses that gives one. */
    public static String suggest(Accounts accounts, String... names) {
        String stem = Stream.of(names)
                .map(Usernames::fit)
                .filter(name -> name.length() >= 2)
                .findFirst()
                .orElse("");
        String username = stem;
        while (username.isEmpty() || accounts.findByLogin(username).isPresent()) {
            username =
                    (stem.isEmpty() ? "user" : stem) + "-" + RandomTokens.next().substring(0, 6);
        }
        return username;
    }

    private static String fit(String name) {
        String joined = name.replaceFirst("(\\+[^@]*)?@.*", "").replaceAll("\\p{Z}+", "-");
        String cut = joined.substring(0, Math.min(joined.length(), LONGEST_STEM));
        return UNFIT.matcher(cut).replaceAll("").replaceAll("^[\\p{M}.-]+|[.-]+$", "");
    }
}
