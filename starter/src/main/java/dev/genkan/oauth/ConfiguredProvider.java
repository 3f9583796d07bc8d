package dev.genkan.oauth;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A provider with the settings that it has now.
 *
 * @param enabled whether people can sign in through it
 * @param values of the settings that it declares
 */
record ConfiguredProvider(
        Provider provider, Source source, boolean enabled, Map<String, String> values, ProviderClient client) {
    enum Source {
        NONE,
        ENVIRONMENT,
        CONSOLE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The settings that are missing or malformed among these values. */
    static List<ProviderSetting> faults(Provider provider, Map<String, String> values) {
        return provider.settings().stream()
                .filter(setting -> !setting.accepts(values.getOrDefault(setting.name(), "")))
                .toList();
    }

    String id() {
        return provider.id();
    }

    String name() {
        return client.setting("name", provider.name());
    }

    String realm() {
        return provider.realm(client);
    }

    String value(ProviderSetting setting) {
        return values.getOrDefault(setting.name(), "");
    }

    @Override
    public String toString() {
        return id();
    }
}
