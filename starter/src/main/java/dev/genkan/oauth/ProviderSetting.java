package dev.genkan.oauth;

import java.util.Locale;

/**
 * One thing that an operator sets for a provider. Its label is the text {@code oauth.field.<provider>.<name>} or
 * {@code oauth.field.<name>}, and the same with {@code .hint} is a line of help.
 *
 * @param name in camel case
 * @param required whether the provider stays off without it
 * @param secret whether it is shown masked
 * @param pattern a regular expression for the whole value
 */
public record ProviderSetting(String name, boolean required, boolean secret, String pattern) {
    /** The id that the provider gave the application. */
    public static final ProviderSetting CLIENT_ID = required("clientId", "[!-~]+");

    /** The secret that belongs to that id. */
    public static final ProviderSetting CLIENT_SECRET = new ProviderSetting("clientSecret", true, true, "[ -~]+");

    private static final int LONGEST = 2_000;

    /** A setting without which the provider stays off. */
    public static ProviderSetting required(String name, String pattern) {
        return new ProviderSetting(name, true, false, pattern);
    }

    /** A setting that may be left empty. */
    public static ProviderSetting optional(String name, String pattern) {
        return new ProviderSetting(name, false, false, pattern);
    }

    boolean accepts(String value) {
        return value.isEmpty() ? !required : value.length() <= LONGEST && value.matches(pattern);
    }

    String variable(Provider provider) {
        return provider.variablePrefix() + "_"
                + name.replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    }
}
