package dev.genkan.password;

import java.util.List;
import java.util.regex.Pattern;

/** The rules for a new password. Declare a bean of this type to replace them. */
public interface PasswordPolicy {

    /**
     * A rule that the browser can tick off while the user types.
     *
     * @param key the key of its short label; the same key with {@code .error} is the message when it is broken
     * @param pattern must be found in the password; written so that Java and JavaScript read it alike
     */
    record Rule(String key, String pattern) {}

    /** The rules to show and to enforce. */
    List<Rule> rules();

    /** The keys of the messages for everything that is wrong with this password. */
    default List<String> faults(String password) {
        return rules().stream()
                .filter(rule -> !Pattern.compile(rule.pattern(), Pattern.DOTALL)
                        .matcher(password)
                        .find())
                .map(rule -> rule.key() + ".error")
                .toList();
    }
}
