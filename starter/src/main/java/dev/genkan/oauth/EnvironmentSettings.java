package dev.genkan.oauth;

import dev.genkan.validation.Normalise;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.core.env.Environment;

/** What properties and variables say about a provider. */
final class EnvironmentSettings {
    private final Environment environment;
    private final Map<String, String> properties = new HashMap<>();

    EnvironmentSettings(Environment environment, OAuthProperties oauth, OidcProperties oidc) {
        this.environment = environment;
        add("oidc", oidc.settings());
        oauth.providers().forEach(this::add);
    }

    /** The provider's own settings that have a value. A property wins over a variable. */
    Map<String, String> declaredBy(Provider provider) {
        Map<String, String> values = new HashMap<>();
        for (ProviderSetting setting : provider.settings()) {
            String variable = Normalise.trim(environment.getProperty(setting.variable(provider)));
            values.put(setting.name(), Normalise.orDefault(property(provider, setting.name()), variable));
        }
        values.values().removeIf(String::isEmpty);
        return values;
    }

    String property(Provider provider, String name) {
        return Stream.concat(Stream.of(provider.id()), provider.aliases().stream())
                .flatMap(id -> Stream.ofNullable(properties.get(key(id, name))))
                .findFirst()
                .orElse("");
    }

    private void add(String id, Map<String, String> values) {
        values.forEach((name, value) -> {
            if (!value.isBlank()) {
                properties.put(key(id, name), value.strip());
            }
        });
    }

    /* Spring hands a map's keys over as they were written: client-id, clientId, or client.id from a variable. */
    private static String key(String id, String name) {
        return id + " " + name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
    }
}
