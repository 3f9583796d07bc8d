package dev.genkan.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.function.SingletonSupplier;

/** Length, perhaps character classes, and never one of the commonest passwords or of the site's own words. */
final class StandardPolicy implements PasswordPolicy {
    private static final int LONGEST = 128;
    private static final String LIST = "com/nulabinc/zxcvbn/matchers/dictionaries/passwords.txt";
    private static final int COMMON_EVEN_WHEN_DRESSED_UP = 1_000;
    private static final Rule LENGTH = new Rule("password.length", "^.{8}");
    private static final List<Rule> CLASSES = List.of(
            LENGTH,
            new Rule("password.upper", "\\p{Lu}"),
            new Rule("password.lower", "\\p{Ll}"),
            new Rule("password.digit", "\\p{Nd}"),
            new Rule("password.special", "[^\\p{L}\\p{Nd}]"));

    private final List<Rule> rules;
    private final Supplier<Stream<String>> ownWords;
    private final Supplier<List<String>> commonestFirst = SingletonSupplier.of(StandardPolicy::readList);

    StandardPolicy(PasswordProperties.Policy policy, Supplier<Stream<String>> ownWords) {
        this.ownWords = ownWords;
        rules = policy == PasswordProperties.Policy.CLASSES ? CLASSES : List.of(LENGTH);
    }

    @Override
    public List<Rule> rules() {
        return rules;
    }

    @Override
    public List<String> faults(String password) {
        if (password.codePointCount(0, password.length()) > LONGEST) {
            return List.of("password.tooLong");
        }
        List<String> faults = PasswordPolicy.super.faults(password);
        if (!faults.isEmpty()) {
            return faults;
        }
        if (isCommon(password)) {
            return List.of("password.common");
        }
        return ownWords.get().anyMatch(word -> isDressedUp(word, password)) ? List.of("password.ownWord") : List.of();
    }

    private boolean isCommon(String password) {
        List<String> common = commonestFirst.get();
        return common.contains(password.toLowerCase(Locale.ROOT))
                || common.subList(0, COMMON_EVEN_WHEN_DRESSED_UP).contains(undressed(password));
    }

    private static boolean isDressedUp(String word, String password) {
        String letters = letters(word);
        return !letters.isEmpty() && letters.equals(letters(password));
    }

    private static String letters(String text) {
        return undressed(text.replaceFirst("(?<=\\p{L})\\P{L}++$", "")).replaceAll("\\P{L}", "");
    }

    /** Under class rules people write "P@ssw0rd1!", which no list of plain passwords holds. */
    private static String undressed(String password) {
        return password.toLowerCase(Locale.ROOT)
                .replaceFirst("\\P{L}{1,5}$", "")
                .replace('@', 'a')
                .replace('0', 'o')
                .replace('$', 's')
                .replace('3', 'e');
    }

    private static List<String> readList() {
        try {
            return new ClassPathResource(LIST, StandardPolicy.class.getClassLoader())
                    .getContentAsString(UTF_8)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
